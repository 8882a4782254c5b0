@echo off
rem Runs isdn-quote. It needs only Java 17 or later; JAVA_OPTS is passed to the JVM.
setlocal
if not defined JAVA_HOME goto search
rem People often put quotes around JAVA_HOME, and they become part of its value.
set "JAVA_FOLDER=%JAVA_HOME:"=%"
set "JAVA=%JAVA_FOLDER%\bin\java.exe"
if not exist "%JAVA%" goto missing
goto run

:search
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not defined JAVA goto missing

:run
rem The compilers' options would hide a mistake in JAVA_OPTS, so they stand only in its place.
if not defined JAVA_OPTS set JAVA_OPTS="@%~dp0compiler.options"
rem A JVM that cannot start exits 1, so the program reports findings as 101 and they become 1 here.
"%JAVA%" "@%~dp0jvm.options" -Disdnquote.findings=101 %JAVA_OPTS% -jar "%~dp0..\lib\isdn-quote.jar" %*
if %ERRORLEVEL% equ 101 exit /b 1
if %ERRORLEVEL% equ 1 exit /b 70
exit /b %ERRORLEVEL%

:missing
echo isdn-quote: Java was not found; install Java 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 70
