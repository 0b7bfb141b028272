@echo off
rem Starts Margrave from the release archive. See docs\install.md.
setlocal

set "JAVA=java"
if not defined JAVA_HOME goto options
set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto options
>&2 echo margrave: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later.
exit /b 2

:options
set "OPTIONS=-Dfile.encoding=UTF-8 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
if not defined JAVA_OPTS set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"
set "JARS=%~dp0margrave.jar"
if defined MARGRAVE_CLASSPATH set "JARS=%JARS%;%MARGRAVE_CLASSPATH%"

"%JAVA%" %OPTIONS% %JAVA_OPTS% -cp "%JARS%" io.margrave.cli.Margrave %*
exit /b %ERRORLEVEL%
