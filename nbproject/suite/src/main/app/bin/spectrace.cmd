@echo off
rem Starts Spectrace on Windows. JAVA_HOME chooses the Java; SPECTRACE_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion

set "SPECTRACE_JAVA="
if defined JAVA_HOME goto from_home
for %%j in (java.exe) do set "SPECTRACE_JAVA=%%~$PATH:j"
goto check
:from_home
set "SPECTRACE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:check
if exist "%SPECTRACE_JAVA%" goto run
echo Spectrace cannot find java.exe; install Java 17 or later, or point JAVA_HOME to it. 1>&2
exit /b 1

:run
"%SPECTRACE_JAVA%" "@%~dp0..\etc\jvm.options" %SPECTRACE_JAVA_OPTS% -jar "%~dp0..\lib\spectrace-boot.jar" %*
exit /b %ERRORLEVEL%
