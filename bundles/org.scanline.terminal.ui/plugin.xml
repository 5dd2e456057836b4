<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.scanline.terminal.ui.preview" name="Console Preview" icon="icons/preview.svg"
        category="org.scanline.ui.category" class="org.scanline.terminal.ui.internal.PreviewView"/>
    <view id="org.scanline.terminal.ui.control" name="Control" icon="icons/control.svg"
        category="org.scanline.ui.category" class="org.scanline.terminal.ui.internal.control.ControlView"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M2+M3+P" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scanline.terminal.ui.preview"/>
    </key>
    <key sequence="M2+M3+K" commandId="org.eclipse.ui.views.showView"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scanline.terminal.ui.control"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.scanline.terminal.ui.menu" label="Console" mnemonic="n">
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective">
            <equals value="org.scanline.ui.perspective"/>
          </with>
        </visibleWhen>
        <command commandId="org.eclipse.ui.views.showView" label="Go to Preview" mnemonic="P" icon="icons/preview.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scanline.terminal.ui.preview"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Run a Driver Tool" mnemonic="T" icon="icons/control.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scanline.terminal.ui.control"/>
        </command>
        <separator name="preview" visible="true"/>
        <dynamic id="org.scanline.terminal.ui.commands" class="org.scanline.terminal.ui.internal.ConsoleMenu"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.scanline.terminal.ui.preferences" name="Console Preview"
        class="org.scanline.terminal.ui.internal.PreviewPreferencePage"/>
  </extension>
</plugin>
