@echo off
rem Starts an installed StageWeb. STAGEWEB_JAVA_OPTIONS holds extra options for Java, such as -Xmx512m.
setlocal DisableDelayedExpansion

set "found="
set "candidate=%~dp0runtime"
call :try
set "candidate=%JAVA_HOME%"
call :try
for %%J in (java.exe) do set "candidate=%%~dp$PATH:J.."
call :try
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  set "vendor=%ProgramFiles%\%%~V"
  call :try_each
)
set "vendor=%LOCALAPPDATA%\Programs\Eclipse Adoptium"
call :try_each
set "vendor=%USERPROFILE%\.jdks"
call :try_each
if defined found goto run

echo stageweb: JDK 25 was not found. Install Temurin 25 from https://adoptium.net, or set JAVA_HOME to one. 1>&2
rem After a double click, the window would close before this could be read.
if "%~1"=="" pause
exit /b 2

:run
set options=-Xlog:disable -Xlog:all=warning:stderr -XX:+UseSerialGC -XX:-UsePerfData --enable-native-access=ALL-UNNAMED
set options=%options% --add-exports java.base/jdk.internal.module=ALL-UNNAMED %STAGEWEB_JAVA_OPTIONS%
if "%~1"=="" goto window
rem StageWeb writes UTF-8, which a console shows rightly only under code page 65001. CHCP would swallow the input.
set "page="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "page=%%P"
if defined page chcp 65001 >nul <nul
"%found%\bin\java.exe" %options% -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 "-Dstageweb.home=%~dp0." -cp "%~dp0lib\start.jar" org.stageweb.launcher.Launcher %*
set "status=%errorlevel%"
if defined page chcp %page% >nul <nul
exit /b %status%

rem JAVAW has no console, so a second, minimised copy of this script waits for it and shows why it failed.
:window
if defined STAGEWEB_WATCHER goto watch
set "STAGEWEB_WATCHER=%~f0"
start "StageWeb" /min cmd /d /v:off /s /c ""%%STAGEWEB_WATCHER%%""
exit /b 0

:watch
set "STAGEWEB_WATCHER="
set "log=%TEMP%\stageweb-%RANDOM%%RANDOM%.txt"
>"%log%" echo StageWeb has stopped. This is what it said:
"%found%\bin\javaw.exe" %options% -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 "-Dstageweb.home=%~dp0." -cp "%~dp0lib\start.jar" org.stageweb.launcher.Launcher >>"%log%" 2>&1
set "status=%errorlevel%"
if "%status%"=="0" (del "%log%") else start "" notepad "%log%"
exit /b %status%

rem Paths travel in variables, since CALL would expand the percent signs and double the carets of an argument.
:try_each
if not exist "%vendor%" exit /b
for /f "delims=" %%D in ('dir /b /ad "%vendor%"') do (
  set "candidate=%vendor%\%%D"
  call :try
)
exit /b

:try
if defined found exit /b
if not defined candidate exit /b
set "candidate=%candidate:"=%"
if not exist "%candidate%\bin\java.exe" exit /b
if not exist "%candidate%\release" exit /b
set "release=0"
for /f "usebackq tokens=1,2 delims==" %%A in ("%candidate%\release") do if "%%A"=="JAVA_VERSION" set "release=%%~B"
for /f "delims=.-+" %%N in ("%release%") do if %%N GEQ 25 set "found=%candidate%"
exit /b
