<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.ui.tests.numbers" name="Numbers" extensions="numbers" class="org.scanline.ui.NumbersEditor"/>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.ui.tests.numbers" class="org.scanline.ui.NumbersEditor"/>
  </extension>
</fragment>
