@echo off
rem Runs clutchsim from this clone, and builds it first when the jar is missing. After an update, run: mvn -Dquick package
setlocal
set "JAR=%~dp0target\clutchsim.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not exist "%JAR%" (
    echo Building clutchsim... 1>&2
    call mvn -B -q -Dquick -f "%~dp0pom.xml" package 1>&2 || exit /b 3
)
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
