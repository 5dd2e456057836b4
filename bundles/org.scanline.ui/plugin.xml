<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="fileKinds" name="File Kinds" schema="schema/fileKinds.exsd"/>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.scanline.ui.perspective" name="Scanline" icon="icons/perspective.svg"
        class="org.scanline.ui.internal.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.scanline.ui.category" name="Scanline"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.scanline.ui.category" name="Scanline"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.scanline.ui.wizards" name="Scanline"/>
  </extension>

  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.scanline.ui.byContent" class="org.scanline.ui.internal.EditorByContent"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.scanline.ui.internal.ReopenAfterCrash"/>
  </extension>
</plugin>
