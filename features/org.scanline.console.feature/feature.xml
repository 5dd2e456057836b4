<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.console.feature" label="Scanline Console Projects" version="1.0.0.qualifier" provider-name="Scanline">
  <description>Edits console configurations and screen maps, checks them, and exports them for a system.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.scanline.preview.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.scanline.console.ui" version="0.0.0"/>
  <plugin id="org.scanline.deploy.ui" version="0.0.0"/>
  <plugin id="org.scanline.screenmap.ui" version="0.0.0"/>
</feature>
