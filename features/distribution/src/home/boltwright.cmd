@echo off
rem Runs Boltwright. JAVA_HOME chooses the Java runtime (17 or later) and JAVA_OPTS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto nojava) else (where /q java || goto nojava)

"%JAVA%" "@%~dp0lib\jvm.options" -XX:+UseParallelGC %JAVA_OPTS% -cp "%~dp0lib\boltwright-launcher.jar;%~dp0bundles\*" org.boltwright.launcher.Launcher %*
exit /b %ERRORLEVEL%

:nojava
echo boltwright: Java 17 or later is needed: put java on the PATH or set JAVA_HOME 1>&2
exit /b 2
