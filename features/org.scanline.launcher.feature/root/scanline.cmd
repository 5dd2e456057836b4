@echo off
rem Starts Scanline: a subcommand on a plain class path, anything else in the workbench.
rem JAVA_HOME chooses the Java runtime, and SCANLINE_JAVA_OPTIONS adds options for it.
setlocal
set "home=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "bundles=%home%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info"
set "jars="

for %%c in (render type convert info check fit export import -h --help -V --version) do if "%~1"=="%%c" goto subcommand

:workbench
set "jars="
call :add org.eclipse.equinox.launcher
"%java%" -XX:+UseSerialGC -Xms192m "-Declipse.vm=%java%" %SCANLINE_JAVA_OPTIONS% -cp "%jars%" org.eclipse.equinox.launcher.Main %*
rem These two ask for a restart, after an update or a change of theme.
if %errorlevel%==23 goto workbench
if %errorlevel%==24 goto workbench
exit /b %errorlevel%

:subcommand
for %%b in (cli console deploy font formats hardware keymap palette screenmap terminal) do call :add org.scanline.%%b
for %%b in (com.google.gson org.tomlj org.yaml.snakeyaml picocli) do call :add %%b
"%java%" -XX:+UseSerialGC -Djava.awt.headless=true %SCANLINE_JAVA_OPTIONS% -cp "%jars%" org.scanline.cli.Main %*
exit /b %errorlevel%

:add
for /f "usebackq tokens=1,3 delims=," %%a in ("%bundles%") do if "%%a"=="%1" set "jars=%jars%;%home%%%b"
exit /b
