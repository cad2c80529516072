@echo off
rem For a double click: starts Evenhand unless it is running, and opens it in the browser.
title Evenhand
if not exist "%~dp0lib\quarkus-run.jar" (
  echo Please unpack the whole ZIP file first: right-click it and choose "Extract All".
  echo Then double-click "Start Evenhand" in the new folder.
  pause
  exit /b 2
)
call "%~dp0evenhand.cmd" open
rem The window stays, so that the reason can be read.
if errorlevel 1 pause
