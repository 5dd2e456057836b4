<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.keymap.feature" label="Scanline Keymap Editor" version="1.0.0.qualifier" provider-name="Scanline">
  <description>Lays out, tests and converts text-console keymaps.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.scanline.preview.feature" version="1.0.0" match="compatible"/>
  </requires>

  <plugin id="org.scanline.keymap.ui" version="0.0.0"/>
</feature>
