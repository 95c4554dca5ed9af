@echo off
rem Runs ParityKit from the unpacked archive.
setlocal DisableDelayedExpansion
set "JAR=%~dp0..\lib\paritykit.jar"
if not "%JAR:;=%"=="%JAR%" goto semicolon
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing
set "FLAGS=-XX:MaxRAMPercentage=85 -XX:TieredStopAtLevel=1"
rem The page's server lives for hours beside a browser.
if "%~1"=="view" set "FLAGS=-XX:MaxRAMPercentage=50"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %FLAGS% %JAVA_OPTS% -Dparitykit.exitOffset=100 -cp "%JAR%" org.paritykit.cli.Main %*
rem A JVM that fails exits with 1, as a failed expectation does. So the program adds 100 to its codes.
set /a "CODE=%ERRORLEVEL% - 100"
if %CODE% GEQ 0 if %CODE% LEQ 4 exit /b %CODE%
echo paritykit: Java did not run the program to its end. It must be 17 or later; check JAVA_OPTS too. 1>&2
exit /b 2

:semicolon
echo paritykit: Java cannot run from a path that has a semicolon. Rename or move the folder. 1>&2
exit /b 2

:missing
echo paritykit: needs Java 17 or later. Install it, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2
