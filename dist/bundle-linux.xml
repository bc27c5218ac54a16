<?xml version="1.0" encoding="UTF-8"?>
<!-- As bundle.xml, but a script that sees to the locale stands before jpackage's launcher. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <fileSets>
    <fileSet>
      <directory>${bundle.work}/${bundle.image}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/sonotherm</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${bundle.work}/${bundle.image}/bin/sonotherm</source>
      <outputDirectory>libexec</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>linux-launcher</source>
      <outputDirectory>bin</outputDirectory>
      <destName>sonotherm</destName>
      <fileMode>0755</fileMode>
    </file>
  </files>
  <componentDescriptors>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
