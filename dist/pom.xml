<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sonotherm</groupId>
    <artifactId>sonotherm-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>sonotherm-dist</artifactId>
  <packaging>pom</packaging>
  <description>The zip for users, and the bundle with its own Java runtime</description>

  <properties>
    <bundle.work>${project.build.directory}/bundle</bundle.work>
    <!-- jdk.charsets has the rarer encodings of tables. .ci/bundle tries the readers on these. -->
    <bundle.modules>java.base,java.xml,jdk.charsets,jdk.httpserver</bundle.modules>
    <bundle.system>linux</bundle.system>
    <bundle.format>tar.gz</bundle.format>
    <bundle.descriptor>bundle-linux.xml</bundle.descriptor>
    <bundle.image>image/sonotherm</bundle.image>
    <!-- Never empty, since jpackage would get an empty argument. -->
    <bundle.options>--description Sonotherm</bundle.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sonotherm</groupId>
      <artifactId>sonotherm-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>sonotherm-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>zip.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <bundle.system>windows</bundle.system>
        <bundle.descriptor>bundle.xml</bundle.descriptor>
        <bundle.format>zip</bundle.format>
        <bundle.options>--win-console</bundle.options>
      </properties>
    </profile>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <bundle.system>macos</bundle.system>
        <bundle.descriptor>bundle.xml</bundle.descriptor>
        <bundle.image>image</bundle.image>
      </properties>
    </profile>

    <!-- mvn -Pbundle package: see docs/install.md. -->
    <profile>
      <id>bundle</id>
      <build>
        <plugins>
          <!-- jlink and jpackage refuse to write over their earlier output. -->
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>earlier-bundle</id>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${bundle.work}</directory>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <id>jar-alone</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${bundle.work}/input</outputDirectory>
                  <resources>
                    <resource>
                      <directory>../cli/target</directory>
                      <includes>
                        <include>sonotherm.jar</include>
                      </includes>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <configuration>
              <workingDirectory>${bundle.work}</workingDirectory>
            </configuration>
            <executions>
              <execution>
                <id>runtime</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/jlink</executable>
                  <commandlineArgs>
                    --add-modules ${bundle.modules} --output runtime
                    --strip-java-debug-attributes --no-header-files --no-man-pages
                  </commandlineArgs>
                </configuration>
              </execution>
              <!-- The archive of Java's own classes, from which it starts faster. -->
              <execution>
                <id>class-data</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${bundle.work}/runtime/bin/java</executable>
                  <commandlineArgs>
                    -Xshare:dump -Xlog:disable
                  </commandlineArgs>
                </configuration>
              </execution>
              <!-- The launcher uses these arguments only when it is given none. -->
              <execution>
                <id>launcher</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/jpackage</executable>
                  <commandlineArgs>
                    --type app-image --name sonotherm --dest image --runtime-image runtime
                    --input input --main-jar sonotherm.jar --arguments page ${bundle.options}
                    --java-options -Xlog:disable --java-options -XX:+DisplayVMOutputToStderr
                    --java-options -XX:-UsePerfData --java-options -XX:+UseSerialGC
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>bundle</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <finalName>sonotherm-${project.version}-${bundle.system}-${os.arch}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <tarLongFileMode>posix</tarLongFileMode>
                  <formats>
                    <format>${bundle.format}</format>
                  </formats>
                  <descriptors>
                    <descriptor>${bundle.descriptor}</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
