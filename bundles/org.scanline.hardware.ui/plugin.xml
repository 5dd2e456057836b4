<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.scanline.hardware.ui.adapter" name="Adapter" icon="icons/adapter.svg"
        category="org.scanline.ui.category" class="org.scanline.hardware.ui.internal.AdapterView"/>
    <view id="org.scanline.hardware.ui.keyboard" name="Keyboard" icon="icons/keyboard.svg"
        category="org.scanline.ui.category" class="org.scanline.hardware.ui.internal.KeyboardView"/>
  </extension>
</plugin>
