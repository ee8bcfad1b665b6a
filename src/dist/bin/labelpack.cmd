@echo off
rem Runs Labelpack. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" @"%~dp0..\conf\jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.labelpack.cli.Main %*
exit /b %ERRORLEVEL%
