<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.console.ui.editor" name="Console Configuration Editor" icon="icons/console.svg"
        extensions="console" default="true" class="org.scanline.console.ui.internal.ConfigurationEditor"/>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.console.ui.editor" class="org.scanline.console.ui.internal.ConfigurationEditor$Kind"/>
  </extension>
</plugin>
