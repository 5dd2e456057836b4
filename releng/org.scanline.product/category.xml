<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.scanline" label="Scanline">
    <description>Editors for text-console fonts, keymaps and palettes, with a live console.</description>
  </category-def>
  <feature id="org.scanline.font.feature">
    <category name="org.scanline"/>
  </feature>
  <feature id="org.scanline.keymap.feature">
    <category name="org.scanline"/>
  </feature>
  <feature id="org.scanline.palette.feature">
    <category name="org.scanline"/>
  </feature>
  <feature id="org.scanline.console.feature">
    <category name="org.scanline"/>
  </feature>
  <feature id="org.scanline.preview.feature">
    <category name="org.scanline"/>
  </feature>
</site>
