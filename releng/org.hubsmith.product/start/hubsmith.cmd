@echo off
rem Runs the command line, or with "ide" the workbench, from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo hubsmith: no Java found. Install Java 17 or newer, or name its folder in JAVA_HOME. 1>&2
    exit /b 70
)
if "%~1"=="ide" goto ide
rem Hubsmith prints UTF-8, so the console is set to that for the run. Without nul, chcp would consume the input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=70 -Dfile.encoding=UTF-8 %HUBSMITH_JAVA_OPTS% -cp "%~dp0plugins\*" org.hubsmith.cli.Main %*
set "STATUS=%errorlevel%"
if defined PAGE chcp %PAGE% <nul >nul 2>&1
exit /b %STATUS%

:ide
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
rem Eclipse asks for a restart with exit code 23 or 24.
:again
"%JAVA%" -Dfile.encoding=UTF-8 %HUBSMITH_JAVA_OPTS% -jar "%LAUNCHER%" %2 %3 %4 %5 %6 %7 %8 %9
if %errorlevel%==23 goto again
if %errorlevel%==24 goto again
exit /b %errorlevel%
