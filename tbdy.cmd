@echo off
rem Runs tbdy. In a checkout it first builds the jar, if that is missing or stale.
setlocal
set "TBDY_HOME=%~dp0."
set "TBDY_JAR=%~dp0lib\tbdy.jar"
set "TBDY_JAVA=java"
if defined JAVA_HOME set "TBDY_JAVA=%JAVA_HOME%\bin\java"

if not exist "%~dp0src\main" goto run
set "TBDY_JAR=%~dp0target\tbdy.jar"
if not exist "%TBDY_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:TBDY_JAR).LastWriteTime; Set-Location -LiteralPath $env:TBDY_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo tbdy: building... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%TBDY_HOME%\pom.xml" package 1>&2
if errorlevel 1 (
  echo tbdy: the build failed. It needs JDK 17 or later, and Maven. 1>&2
  exit /b 2
)

:run
if not defined TBDY_OPTS set "TBDY_OPTS=-Xms700m -Xmn150m"
"%TBDY_JAVA%" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -XX:MaxTenuringThreshold=1 %TBDY_OPTS% "-Dtbdy.home=%TBDY_HOME%" -jar "%TBDY_JAR%" %*
if %errorlevel% equ 9009 exit /b 2
exit /b %errorlevel%
