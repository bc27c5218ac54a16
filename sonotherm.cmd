@echo off
rem Runs Sonotherm on Windows. In a clone it builds a missing jar; after a change, run mvn package.
rem   JAVA_HOME             the Java to use; default: the one on the PATH
rem   SONOTHERM_JAVA_OPTS   options for the JVM, such as -Xmx4g; they override the ones below
setlocal DisableDelayedExpansion

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" -version >nul 2>&1 || goto no_java
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1\." /c:"version .9" /c:"version .1[0-6]" >nul && goto no_java

set "JAR=%~dp0lib\sonotherm.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0cli\target\sonotherm.jar"
if exist "%JAR%" goto run
where mvn >nul 2>&1 || goto no_maven
>&2 echo Building Sonotherm. The first time, Maven also fetches its libraries...
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --file "%~dp0pom.xml" --projects cli --also-make package >&2 || exit /b 1

:run
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:TieredStopAtLevel=1 %SONOTHERM_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo Error: Sonotherm needs Java 17 or later. Install a JDK, or set JAVA_HOME to one.
exit /b 1

:no_maven
>&2 echo Error: Sonotherm must be built, which needs Maven. Install Apache Maven.
exit /b 1
