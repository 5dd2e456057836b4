<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Keymaps of other names, such as Linux's *.map and *.kmap.gz, open by their content. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.scanline.keymap.ui.text" name="Console Keymap" base-type="org.eclipse.core.runtime.text"
        file-extensions="kbd,kmap,keycap,wscons"/>
    <content-type id="org.scanline.keymap.ui.binary" name="Binary Console Keymap" file-extensions="bmap,bkeymap"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.scanline.keymap.ui.editor" name="Keymap Editor" icon="icons/keymap.svg"
        class="org.scanline.keymap.ui.internal.KeymapEditor">
      <contentTypeBinding contentTypeId="org.scanline.keymap.ui.text"/>
      <contentTypeBinding contentTypeId="org.scanline.keymap.ui.binary"/>
    </editor>
  </extension>

  <extension point="org.scanline.ui.fileKinds">
    <kind editorId="org.scanline.keymap.ui.editor" class="org.scanline.keymap.ui.internal.KeymapKind"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.scanline.keymap.ui.newKeymap" name="Keymap" icon="icons/keymap.svg" category="org.scanline.ui.wizards"
        class="org.scanline.keymap.ui.internal.wizard.NewKeymapWizard">
      <description>Create a keymap from a usual layout, or from a copy of any keymap.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.scanline.keymap.ui.menu" label="Keymap" mnemonic="K">
        <visibleWhen>
          <with variable="activeEditorId">
            <equals value="org.scanline.keymap.ui.editor"/>
          </with>
        </visibleWhen>
        <dynamic id="org.scanline.keymap.ui.entries" class="org.scanline.keymap.ui.internal.KeymapMenu"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
