<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.screenmap.ui.editor" name="Screen Map Editor" icon="icons/screenmap.svg"
        extensions="scm,acm,trans" class="org.scanline.screenmap.ui.internal.ScreenMapEditor"/>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.screenmap.ui.editor" class="org.scanline.screenmap.ui.internal.ScreenMapKind"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.scanline.screenmap.ui.wizard" name="Screen Map" icon="icons/screenmap.svg"
        category="org.scanline.ui.wizards" class="org.scanline.screenmap.ui.internal.NewScreenMapWizard">
      <description>Generate a screen map from two code pages.</description>
    </wizard>
  </extension>
</plugin>
