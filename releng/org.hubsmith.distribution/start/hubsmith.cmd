@echo off
rem Runs the command line from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo hubsmith: no Java found. Install Java 17 or newer, or name its folder in JAVA_HOME. 1>&2
    exit /b 70
)
rem Hubsmith prints UTF-8, so the console is set to that for the run. Without nul, chcp would consume the input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%JAVA%" "@%~dp0lib\cli.options" %HUBSMITH_JAVA_OPTS% -cp "%~dp0lib\*" org.hubsmith.cli.Main %*
set "STATUS=%errorlevel%"
if defined PAGE chcp %PAGE% <nul >nul 2>&1
exit /b %STATUS%
