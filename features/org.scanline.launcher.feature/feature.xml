<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.launcher.feature" label="Scanline Start Scripts" version="1.0.0.qualifier" provider-name="Scanline">
  <description>The files at the top of the product's folder: start scripts, desktop entry, completion and manual page.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
</feature>
