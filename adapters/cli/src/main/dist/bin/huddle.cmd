@echo off
rem Starts Huddle. JAVA_HOME picks the Java to use, and JAVA_OPTS is passed to it.
setlocal
set "HUDDLE_JAVA=java"
if defined JAVA_HOME set "HUDDLE_JAVA=%JAVA_HOME%\bin\java"
"%HUDDLE_JAVA%" -XX:-UsePerfData "@%~dp0jit.options" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\huddle.jar" %*
exit /b %ERRORLEVEL%
