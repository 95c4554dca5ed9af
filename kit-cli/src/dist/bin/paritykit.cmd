@echo off
rem Runs ParityKit from the unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=85 -XX:TieredStopAtLevel=1 %JAVA_OPTS% -cp "%~dp0..\lib\paritykit.jar" org.paritykit.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo paritykit: needs Java 17 or later. Install it, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2
