@echo off
rem Starts Anaclast: the workbench without arguments or with a project, and otherwise the command line.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0.") do set "ANACLAST=%%~fd"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined JAVA_HOME if not exist "%JAVA%.exe" goto nojava
if not defined JAVA_HOME (where /q java.exe || goto nojava)
set "COMMON=-XX:MaxRAMPercentage=80 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Djava.awt.headless=true"

if "%~1"=="" goto workbench
if not "%~2"=="" goto commandline
if /i "%~x1"==".anaclast" goto workbench
if not "%~x1"=="" if exist "%~1" goto workbench

:commandline
set "JARS="
for /f "usebackq" %%b in ("%ANACLAST%\command-line.bundles") do (
  for %%j in ("%ANACLAST%\plugins\%%b_*.jar") do call :append "%%~nxj"
)
rem Whoever sets JAVA_OPTS chooses the collector and the heap too.
set "MEMORY=-XX:+UseParallelGC -XX:InitialRAMPercentage=1 -XX:MaxNewSize=96m"
if defined JAVA_OPTS set "MEMORY="
"%JAVA%" %COMMON% %MEMORY% "@%ANACLAST%\command-line.jit" "-Danaclast.home=%ANACLAST%" %JAVA_OPTS% -cp "%JARS:~1%" org.anaclast.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
set "STATE=%LOCALAPPDATA%\Anaclast"
for %%j in ("%ANACLAST%\plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~fj"
"%JAVA%" %COMMON% --enable-native-access=ALL-UNNAMED -Dosgi.clean=true "-Danaclast.home=%ANACLAST%" %JAVA_OPTS% -jar "%EQUINOX%" -configuration "%STATE%\cache" -data "%STATE%\state" %*
exit /b %ERRORLEVEL%

:append
set "JARS=%JARS%;%ANACLAST%\plugins\%~1"
exit /b

:nojava
echo anaclast: cannot find "%JAVA%.exe". Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 1
