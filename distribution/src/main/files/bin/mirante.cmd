@echo off
rem Starts Mirante on the module path. JAVA_HOME chooses the Java, 17 or later, and JAVA_OPTS adds options for it.
setlocal
for %%H in ("%~dp0..") do set "MIRANTE_HOME=%%~fH"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem A frame loop is worth the vector kernels; for one picture they would take longer to compile than they save.
set "VECTOR="
for %%C in (view bench animate capture) do if "%~1"=="%%C" set "VECTOR=--add-modules jdk.incubator.vector"
set "PREVIOUS="
rem No argument may stand within parentheses, since one such as part(1).stl would close them.
:scan
if "%~1"=="" goto scanned
if "%PREVIOUS% %~1"=="--simd on" set "VECTOR=--add-modules jdk.incubator.vector"
set "PREVIOUS=%~1"
shift /1
goto scan
:scanned

set "NATIVE="
if exist "%MIRANTE_HOME%\lib\lwjgl-opengl-*.jar" set "NATIVE=--enable-native-access=org.lwjgl,org.lwjgl.opengl,org.lwjgl.glfw,org.lwjgl.egl"
if exist "%MIRANTE_HOME%\lib\lwjgl-ktx-*.jar" set "NATIVE=%NATIVE% --add-modules org.lwjgl.ktx --enable-native-access=org.lwjgl.ktx"

"%JAVA%" --module-path "%MIRANTE_HOME%\lib" --add-modules ALL-DEFAULT --class-path "%MIRANTE_HOME%\lib\natives\*" %VECTOR% %NATIVE% ^
  -XX:-UsePerfData -XX:MaxRAMPercentage=75 "-Dmirante.plugins=%MIRANTE_HOME%\plugins" %JAVA_OPTS% ^
  --module dev.mirante.cli/dev.mirante.cli.Main %*
exit /b %ERRORLEVEL%
