<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.font.feature" label="Scanline Font Editor" version="1.0.0.qualifier" provider-name="Scanline">
  <description>Draws and converts text-console fonts.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.scanline.preview.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.scanline.font.ui" version="0.0.0"/>
</feature>
