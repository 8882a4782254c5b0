@echo off
rem Runs isdn-quote. It needs only Java 17 or later; JAVA_OPTS is passed to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME (set "JAVA=%JAVA_HOME%\bin\java.exe") else (where /q java || goto missing)
if defined JAVA_HOME if not exist "%JAVA%" goto missing
rem A JVM that cannot start exits 1, so the program reports findings as 101 and they become 1 here.
"%JAVA%" "@%~dp0jvm.options" -Disdnquote.findings=101 %JAVA_OPTS% -jar "%~dp0..\lib\isdn-quote.jar" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 1 exit /b 70
exit /b %ERRORLEVEL%

:missing
echo isdn-quote: Java was not found; install Java 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 70
