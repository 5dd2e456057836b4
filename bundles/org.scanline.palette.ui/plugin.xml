<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.palette.ui.editor" name="Palette Editor" icon="icons/palette.svg"
        extensions="pal,act,dac,gpl,vtrgb,itermcolors,scon,setcolors,xresources,xdefaults,xrdb"
        class="org.scanline.palette.ui.internal.PaletteEditor"/>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.palette.ui.editor" class="org.scanline.palette.ui.internal.PaletteKind"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.scanline.palette.ui.inspector" name="Palette Inspector" icon="icons/palette.svg"
        category="org.scanline.ui.category" class="org.scanline.palette.ui.internal.InspectorView"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.scanline.palette.ui.wizard" name="Palette" icon="icons/palette.svg"
        category="org.scanline.ui.wizards" class="org.scanline.palette.ui.internal.NewPaletteWizard">
      <description>Create a palette from a built-in one, or from the colours of the live console.</description>
    </wizard>
  </extension>
</plugin>
