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

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.scanline.console.ui.newProject" name="Console Project" icon="icons/console.svg" project="true"
        category="org.scanline.ui.wizards" class="org.scanline.console.ui.internal.NewProjectWizard">
      <description>A configuration with a font, a keymap and a palette, ready for one system.</description>
    </wizard>
  </extension>
</plugin>
