@echo off
rem Runs Evenhand on Windows, with the Java beside this file if there is one.
setlocal
set "runner=java"
if defined JAVA_HOME set "runner=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "runner=%~dp0runtime\bin\java.exe"
rem The script "evenhand" gives the reasons for these options.
set "compiler=-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=5"
set "settings=-Djava.awt.headless=true -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow"
"%runner%" %settings% %compiler% %JAVA_OPTS% -jar "%~dp0lib\quarkus-run.jar" %*
exit /b %errorlevel%
