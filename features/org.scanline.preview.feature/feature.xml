<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.preview.feature" label="Scanline Console Preview" version="1.0.0.qualifier" provider-name="Scanline">
  <description>The live console with its shell, the hardware model, the drivers, the file formats and the checks. The editors build on it.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.scanline.formats" version="0.0.0"/>
  <plugin id="org.scanline.hardware" version="0.0.0"/>
  <plugin id="org.scanline.font" version="0.0.0"/>
  <plugin id="org.scanline.keymap" version="0.0.0"/>
  <plugin id="org.scanline.palette" version="0.0.0"/>
  <plugin id="org.scanline.screenmap" version="0.0.0"/>
  <plugin id="org.scanline.terminal" version="0.0.0"/>
  <plugin id="org.scanline.console" version="0.0.0"/>
  <plugin id="org.scanline.deploy" version="0.0.0"/>
  <plugin id="org.scanline.ui" version="0.0.0"/>
  <plugin id="org.scanline.check.ui" version="0.0.0"/>
  <plugin id="org.scanline.terminal.ui" version="0.0.0"/>
  <plugin id="org.scanline.hardware.ui" version="0.0.0"/>
</feature>
