<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.font.ui.editor" name="Font Editor" icon="icons/font.svg" class="org.scanline.font.ui.internal.FontEditor" contributorClass="org.scanline.font.ui.internal.EditMenu"
        extensions="psf,psfu,fnt,bdf,pcf,yaff,wsf,vfnt,cpi,cp,dld,decdld,f08,f14,f16,808,810,814,816"/>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.font.ui.editor" class="org.scanline.font.ui.internal.FontEditor$Kind"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.scanline.font.ui.newFont" name="Font" icon="icons/font.svg" category="org.scanline.ui.wizards"
        class="org.scanline.font.ui.internal.wizards.NewFontWizard">
      <description>A console font, from the built-in family, from empty cells or from a TrueType font.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.scanline.font.ui.inFront">
      <with variable="activeEditorId"><equals value="org.scanline.font.ui.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.scanline.font.ui.inEditor" name="In the Font Editor" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.scanline.font.ui.onGlyphs" name="In a Font's Chart or Pixel Grid" parentId="org.scanline.font.ui.inEditor"/>
    <context id="org.scanline.font.ui.inGrid" name="In a Font's Pixel Grid" parentId="org.scanline.font.ui.onGlyphs"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.scanline.font.ui.category" name="Font Editor"/>
    <command id="org.scanline.font.ui.pencil" name="Pencil" description="Draw pixel by pixel"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.eraser" name="Eraser" description="Clear pixel by pixel"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.line" name="Line" description="Draw straight lines"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.rectangle" name="Rectangle" description="Draw the outlines of rectangles"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.solid" name="Filled Rectangle" description="Draw solid blocks"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.fill" name="Fill" description="Fill or empty an enclosed area"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.select" name="Select Pixels" description="Select and move pixels"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.shiftLeft" name="Shift Left" description="Move the pixels left"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.shiftRight" name="Shift Right" description="Move the pixels right"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.shiftUp" name="Shift Up" description="Move the pixels up"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.shiftDown" name="Shift Down" description="Move the pixels down"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.mirror" name="Mirror" description="Exchange left and right"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.flip" name="Flip" description="Exchange top and bottom"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.rotateRight" name="Rotate Right" description="Turn by a quarter, clockwise"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.rotateLeft" name="Rotate Left" description="Turn by a quarter, anticlockwise"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.invert" name="Invert" description="Exchange ink and paper"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.embolden" name="Embolden" description="Thicken the strokes by a pixel"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.clear" name="Clear Pixels" description="Clear all pixels"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.setAll" name="Set All Pixels" description="Set all pixels"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.insertRow" name="Insert Row" description="Insert an empty row at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.deleteRow" name="Delete Row" description="Delete the row at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.setRow" name="Set Row" description="Set the row at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.clearRow" name="Clear Row" description="Clear the row at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.insertColumn" name="Insert Column" description="Insert an empty column at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.deleteColumn" name="Delete Column" description="Delete the column at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.setColumn" name="Set Column" description="Set the column at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.clearColumn" name="Clear Column" description="Clear the column at the cursor"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.characters" name="Edit Characters" description="Edit the Unicode table entry of this slot"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.unassign" name="Remove Characters" description="Take the selected slots out of the Unicode table"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.exchange" name="Exchange Glyphs" description="Let the selected glyphs change places with others"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.insertSlots" name="Insert Slots" description="Insert as many empty slots as are selected"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.removeSlots" name="Remove Slots" description="Remove the selected slots and close the gap"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.widen" name="Make Wider" description="Let the glyphs span one more cell"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.narrow" name="Make Narrower" description="Let the glyphs span one cell less"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.revert" name="Revert Glyph" description="Bring back the saved pictures of the selected glyphs"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.pasteOver" name="Paste Over" description="Add the ink on the clipboard to the selected glyphs"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.pasteByCharacter" name="Paste by Character" description="Put each copied glyph where this font has its character"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.nextGlyph" name="Next Glyph" description="Go to the next cell of the chart"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.previousGlyph" name="Previous Glyph" description="Go to the previous cell of the chart"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.nextFinding" name="Next Glyph with a Finding" description="Go to the next glyph that a check has marked"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.addCharacters" name="Add Characters" description="Add characters that the font lacks"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.generate" name="Generate Shapes" description="Generate box drawing, blocks, braille and powerline shapes"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.compose" name="Compose Accented Letters" description="Build accented letters from letters and accents"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.merge" name="Merge from Another Font" description="Copy missing glyphs from another font"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.rasterise" name="Rasterise a TrueType Font" description="Start glyphs from a TrueType font"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.codePage" name="Assign Code Page" description="Give the slots the characters of a code page"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.lookAlikes" name="Add Look-alikes" description="Let glyphs stand for characters that look the same"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.loadTable" name="Load Unicode Table" description="Replace the Unicode table by that of a text file"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.saveTable" name="Save Unicode Table" description="Write the Unicode table to a text file"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.resize" name="Resize Cell" description="Cut or pad the cell of every glyph"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.scale" name="Scale Font" description="Enlarge or reduce the font by whole numbers"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.fit" name="Fit to a Console" description="Squeeze the font into 256 or 512 slots"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.properties" name="Font Properties" description="Edit the name, baseline, properties and comments"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.coverage" name="Coverage" description="Show what the font has of blocks, code pages or a text"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.byCodePoint" name="Chart by Code Point" description="Order the chart by code point instead of by slot"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.guides" name="Guides" description="Show the baseline and the heights of the letters"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.ninthColumn" name="Ninth Column" description="Show the ninth column as a VGA draws it"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.onion" name="Onion Skin" description="Let another glyph or font shine through"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.sample" name="Sample and Tiles" description="Show the sample line and the tiled view"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.boldFace" name="Edit Bold Face" description="Show and edit the bold pictures of the glyphs"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.zoomIn" name="Enlarge Chart" description="Enlarge the glyphs of the chart"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.zoomOut" name="Reduce Chart" description="Reduce the glyphs of the chart"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
    <command id="org.scanline.font.ui.zoomToFit" name="Fit Chart" description="Fit sixteen columns to the width of the chart"
        categoryId="org.scanline.font.ui.category" defaultHandler="org.scanline.font.ui.internal.FontHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.scanline.font.ui.pencil" icon="icons/pencil.svg"/>
    <image commandId="org.scanline.font.ui.eraser" icon="icons/eraser.svg"/>
    <image commandId="org.scanline.font.ui.line" icon="icons/line.svg"/>
    <image commandId="org.scanline.font.ui.rectangle" icon="icons/rectangle.svg"/>
    <image commandId="org.scanline.font.ui.solid" icon="icons/solid.svg"/>
    <image commandId="org.scanline.font.ui.fill" icon="icons/fill.svg"/>
    <image commandId="org.scanline.font.ui.select" icon="icons/select.svg"/>
    <image commandId="org.scanline.font.ui.mirror" icon="icons/mirror.svg"/>
    <image commandId="org.scanline.font.ui.flip" icon="icons/flip.svg"/>
    <image commandId="org.scanline.font.ui.rotateRight" icon="icons/rotateRight.svg"/>
    <image commandId="org.scanline.font.ui.invert" icon="icons/invert.svg"/>
    <image commandId="org.scanline.font.ui.embolden" icon="icons/embolden.svg"/>
    <image commandId="org.scanline.font.ui.guides" icon="icons/guides.svg"/>
    <image commandId="org.scanline.font.ui.ninthColumn" icon="icons/ninthColumn.svg"/>
    <image commandId="org.scanline.font.ui.onion" icon="icons/onion.svg"/>
    <image commandId="org.scanline.font.ui.addCharacters" icon="icons/addCharacters.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.scanline.font.ui.pencil" sequence="P" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.eraser" sequence="E" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.line" sequence="L" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.rectangle" sequence="R" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.solid" sequence="B" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.fill" sequence="F" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.select" sequence="S" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.shiftLeft" sequence="M1+ARROW_LEFT" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.shiftRight" sequence="M1+ARROW_RIGHT" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.shiftUp" sequence="M1+ARROW_UP" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.shiftDown" sequence="M1+ARROW_DOWN" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.mirror" sequence="M1+M2+M" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.flip" sequence="M1+M2+F" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.rotateRight" sequence="M1+]" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.rotateLeft" sequence="M1+[" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.invert" sequence="M1+I" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.embolden" sequence="M1+B" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.insertRow" sequence="I" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.deleteRow" sequence="BS" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.setRow" sequence="H" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.clearRow" sequence="M2+H" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.insertColumn" sequence="M2+I" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.deleteColumn" sequence="M2+BS" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.setColumn" sequence="V" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.clearColumn" sequence="M2+V" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.characters" sequence="M1+U" contextId="org.scanline.font.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.exchange" sequence="M1+M2+X" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.pasteOver" sequence="M1+M2+V" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.nextGlyph" sequence="PAGE_DOWN" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.previousGlyph" sequence="PAGE_UP" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.nextFinding" sequence="F8" contextId="org.scanline.font.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.addCharacters" sequence="M1+M2+A" contextId="org.scanline.font.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.coverage" sequence="M1+M2+C" contextId="org.scanline.font.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.byCodePoint" sequence="M1+M2+K" contextId="org.scanline.font.ui.inEditor"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.guides" sequence="G" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.ninthColumn" sequence="N" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.onion" sequence="O" contextId="org.scanline.font.ui.inGrid"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.zoomIn" sequence="M1+=" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.zoomOut" sequence="M1+-" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.scanline.font.ui.zoomToFit" sequence="M1+0" contextId="org.scanline.font.ui.onGlyphs"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.scanline.font.ui.glyphMenu" label="Glyph" mnemonic="G">
        <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        <menu label="Tool" mnemonic="T">
          <command commandId="org.scanline.font.ui.pencil" mnemonic="P" style="radio"/>
          <command commandId="org.scanline.font.ui.eraser" mnemonic="E" style="radio"/>
          <command commandId="org.scanline.font.ui.line" mnemonic="L" style="radio"/>
          <command commandId="org.scanline.font.ui.rectangle" mnemonic="R" style="radio"/>
          <command commandId="org.scanline.font.ui.solid" mnemonic="F" style="radio"/>
          <command commandId="org.scanline.font.ui.fill" mnemonic="i" style="radio"/>
          <command commandId="org.scanline.font.ui.select" mnemonic="S" style="radio"/>
        </menu>
        <separator name="group1" visible="true"/>
        <command commandId="org.scanline.font.ui.mirror" mnemonic="M"/>
        <command commandId="org.scanline.font.ui.flip" mnemonic="F"/>
        <command commandId="org.scanline.font.ui.rotateRight" mnemonic="R"/>
        <command commandId="org.scanline.font.ui.rotateLeft" mnemonic="L"/>
        <menu label="Shift" mnemonic="S">
          <command commandId="org.scanline.font.ui.shiftLeft" mnemonic="S"/>
          <command commandId="org.scanline.font.ui.shiftRight" mnemonic="R"/>
          <command commandId="org.scanline.font.ui.shiftUp" mnemonic="U"/>
          <command commandId="org.scanline.font.ui.shiftDown" mnemonic="D"/>
        </menu>
        <command commandId="org.scanline.font.ui.invert" mnemonic="I"/>
        <command commandId="org.scanline.font.ui.embolden" mnemonic="E"/>
        <command commandId="org.scanline.font.ui.clear" label="Clear" mnemonic="C"/>
        <command commandId="org.scanline.font.ui.setAll" label="Set All" mnemonic="A"/>
        <menu label="Row and Column" mnemonic="o">
          <command commandId="org.scanline.font.ui.insertRow" mnemonic="I"/>
          <command commandId="org.scanline.font.ui.deleteRow" mnemonic="D"/>
          <command commandId="org.scanline.font.ui.setRow" mnemonic="S"/>
          <command commandId="org.scanline.font.ui.clearRow" mnemonic="C"/>
          <separator name="group1" visible="true"/>
          <command commandId="org.scanline.font.ui.insertColumn" mnemonic="n"/>
          <command commandId="org.scanline.font.ui.deleteColumn" mnemonic="e"/>
          <command commandId="org.scanline.font.ui.setColumn" mnemonic="t"/>
          <command commandId="org.scanline.font.ui.clearColumn" mnemonic="l"/>
        </menu>
        <separator name="group2" visible="true"/>
        <command commandId="org.scanline.font.ui.characters" label="Edit Characters..." mnemonic="d"/>
        <command commandId="org.scanline.font.ui.unassign" mnemonic="v"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.scanline.font.ui.exchange" label="Exchange With..." mnemonic="W"/>
        <command commandId="org.scanline.font.ui.insertSlots" mnemonic="n"/>
        <command commandId="org.scanline.font.ui.removeSlots"/>
        <command commandId="org.scanline.font.ui.widen" mnemonic="k"/>
        <command commandId="org.scanline.font.ui.narrow"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.scanline.font.ui.revert" mnemonic="G"/>
        <menu label="Go To">
          <command commandId="org.scanline.font.ui.nextGlyph" mnemonic="N"/>
          <command commandId="org.scanline.font.ui.previousGlyph" mnemonic="P"/>
          <command commandId="org.scanline.font.ui.nextFinding" mnemonic="G"/>
        </menu>
      </menu>
      <menu id="org.scanline.font.ui.fontMenu" label="Font" mnemonic="o">
        <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        <command commandId="org.scanline.font.ui.addCharacters" label="Add Characters..." mnemonic="A"/>
        <command commandId="org.scanline.font.ui.generate" label="Generate Shapes..." mnemonic="G"/>
        <command commandId="org.scanline.font.ui.compose" label="Compose Accented Letters..." mnemonic="C"/>
        <command commandId="org.scanline.font.ui.merge" label="Merge from Another Font..." mnemonic="M"/>
        <command commandId="org.scanline.font.ui.rasterise" label="Rasterise a TrueType Font..." mnemonic="R"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.scanline.font.ui.coverage" mnemonic="o"/>
        <menu label="Unicode Table" mnemonic="U">
          <command commandId="org.scanline.font.ui.codePage" label="Assign Code Page..." mnemonic="A"/>
          <command commandId="org.scanline.font.ui.lookAlikes" label="Add Look-alikes..." mnemonic="L"/>
          <separator name="group1" visible="true"/>
          <command commandId="org.scanline.font.ui.loadTable" label="Load Unicode Table..." mnemonic="U"/>
          <command commandId="org.scanline.font.ui.saveTable" label="Save Unicode Table..." mnemonic="S"/>
        </menu>
        <separator name="group2" visible="true"/>
        <command commandId="org.scanline.font.ui.resize" label="Resize Cell..." mnemonic="e"/>
        <command commandId="org.scanline.font.ui.scale" label="Scale Font..." mnemonic="S"/>
        <command commandId="org.scanline.font.ui.fit" label="Fit to a Console..." mnemonic="F"/>
        <separator name="group3" visible="true"/>
        <menu label="View" mnemonic="V">
          <command commandId="org.scanline.font.ui.guides" mnemonic="G" style="toggle"/>
          <command commandId="org.scanline.font.ui.ninthColumn" mnemonic="N" style="toggle"/>
          <command commandId="org.scanline.font.ui.onion" label="Onion Skin..." mnemonic="O" style="toggle"/>
          <command commandId="org.scanline.font.ui.sample" mnemonic="S" style="toggle"/>
          <separator name="group1" visible="true"/>
          <command commandId="org.scanline.font.ui.byCodePoint" mnemonic="C" style="toggle"/>
          <command commandId="org.scanline.font.ui.zoomIn" mnemonic="E"/>
          <command commandId="org.scanline.font.ui.zoomOut" mnemonic="R"/>
          <command commandId="org.scanline.font.ui.zoomToFit" mnemonic="F"/>
        </menu>
        <command commandId="org.scanline.font.ui.boldFace" mnemonic="B" style="toggle"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.scanline.font.ui.properties" label="Font Properties..." mnemonic="P"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.scanline.font.ui.pasteOver" mnemonic="P">
        <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
      </command>
      <command commandId="org.scanline.font.ui.pasteByCharacter" mnemonic="b">
        <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.scanline.font.ui.toolbar" label="Font Editor">
        <command commandId="org.scanline.font.ui.mirror">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.flip">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.rotateRight">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.invert">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.embolden">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.guides" style="toggle">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.ninthColumn" style="toggle">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.onion" style="toggle">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
        <command commandId="org.scanline.font.ui.addCharacters">
          <visibleWhen><reference definitionId="org.scanline.font.ui.inFront"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.scanline.font.ui.chart">
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <command commandId="org.scanline.font.ui.pasteOver" mnemonic="P"/>
      <command commandId="org.scanline.font.ui.pasteByCharacter" mnemonic="b"/>
      <separator name="group1" visible="true"/>
      <menu label="Transform" mnemonic="T">
        <command commandId="org.scanline.font.ui.mirror" mnemonic="M"/>
        <command commandId="org.scanline.font.ui.flip" mnemonic="F"/>
        <command commandId="org.scanline.font.ui.rotateRight" mnemonic="R"/>
        <command commandId="org.scanline.font.ui.rotateLeft" mnemonic="L"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.scanline.font.ui.shiftLeft" mnemonic="S"/>
        <command commandId="org.scanline.font.ui.shiftRight" mnemonic="h"/>
        <command commandId="org.scanline.font.ui.shiftUp" mnemonic="U"/>
        <command commandId="org.scanline.font.ui.shiftDown" mnemonic="D"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.scanline.font.ui.invert" mnemonic="I"/>
        <command commandId="org.scanline.font.ui.embolden" mnemonic="E"/>
        <command commandId="org.scanline.font.ui.clear" label="Clear" mnemonic="C"/>
        <command commandId="org.scanline.font.ui.setAll" label="Set All" mnemonic="A"/>
      </menu>
      <command commandId="org.scanline.font.ui.revert" mnemonic="R"/>
      <separator name="group2" visible="true"/>
      <command commandId="org.scanline.font.ui.characters" label="Edit Characters..." mnemonic="E"/>
      <command commandId="org.scanline.font.ui.addCharacters" label="Add Characters..." mnemonic="A"/>
      <separator name="group3" visible="true"/>
      <command commandId="org.scanline.font.ui.exchange" label="Exchange With..." mnemonic="W"/>
      <command commandId="org.scanline.font.ui.insertSlots" mnemonic="I"/>
      <command commandId="org.scanline.font.ui.removeSlots" mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.scanline.font.ui.grid">
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <command commandId="org.scanline.font.ui.pasteOver" mnemonic="P"/>
      <separator name="group1" visible="true"/>
      <menu label="Transform" mnemonic="T">
        <command commandId="org.scanline.font.ui.mirror" mnemonic="M"/>
        <command commandId="org.scanline.font.ui.flip" mnemonic="F"/>
        <command commandId="org.scanline.font.ui.rotateRight" mnemonic="R"/>
        <command commandId="org.scanline.font.ui.rotateLeft" mnemonic="L"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.scanline.font.ui.shiftLeft" mnemonic="S"/>
        <command commandId="org.scanline.font.ui.shiftRight" mnemonic="h"/>
        <command commandId="org.scanline.font.ui.shiftUp" mnemonic="U"/>
        <command commandId="org.scanline.font.ui.shiftDown" mnemonic="D"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.scanline.font.ui.invert" mnemonic="I"/>
        <command commandId="org.scanline.font.ui.embolden" mnemonic="E"/>
        <command commandId="org.scanline.font.ui.clear" label="Clear" mnemonic="C"/>
        <command commandId="org.scanline.font.ui.setAll" label="Set All" mnemonic="A"/>
      </menu>
      <menu label="Row and Column" mnemonic="R">
        <command commandId="org.scanline.font.ui.insertRow" mnemonic="I"/>
        <command commandId="org.scanline.font.ui.deleteRow" mnemonic="D"/>
        <command commandId="org.scanline.font.ui.setRow" mnemonic="S"/>
        <command commandId="org.scanline.font.ui.clearRow" mnemonic="C"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.scanline.font.ui.insertColumn" mnemonic="n"/>
        <command commandId="org.scanline.font.ui.deleteColumn" mnemonic="e"/>
        <command commandId="org.scanline.font.ui.setColumn" mnemonic="t"/>
        <command commandId="org.scanline.font.ui.clearColumn" mnemonic="l"/>
      </menu>
      <command commandId="org.scanline.font.ui.revert" mnemonic="G"/>
      <separator name="group2" visible="true"/>
      <command commandId="org.scanline.font.ui.guides" mnemonic="u" style="toggle"/>
      <command commandId="org.scanline.font.ui.ninthColumn" mnemonic="N" style="toggle"/>
      <command commandId="org.scanline.font.ui.onion" label="Onion Skin..." mnemonic="O" style="toggle"/>
    </menuContribution>
  </extension>
</plugin>
