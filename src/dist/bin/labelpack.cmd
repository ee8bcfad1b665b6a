@echo off
rem Runs Labelpack. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set OPTIONS=@"%~dp0..\conf\jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.labelpack.cli.Main
rem A short run is faster without the optimising compiler. One that looks long ends at once with 75.
"%JAVA%" -XX:TieredStopAtLevel=1 -Dlabelpack.quick=true %OPTIONS% %*
if %ERRORLEVEL% neq 75 exit /b %ERRORLEVEL%
"%JAVA%" %OPTIONS% %*
exit /b %ERRORLEVEL%
