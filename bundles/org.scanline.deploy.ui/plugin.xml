<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.scanline.deploy.ui.wizards" name="Scanline"/>
    <wizard id="org.scanline.deploy.ui.exportWizard" name="Export Console" icon="icons/export.svg"
        category="org.scanline.deploy.ui.wizards" class="org.scanline.deploy.ui.internal.ExportWizard">
      <description>Write a console as the files and settings of Linux or a BSD.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.scanline.deploy.ui.wizards" name="Scanline"/>
    <wizard id="org.scanline.deploy.ui.importWizard" name="Import Console" icon="icons/import.svg"
        category="org.scanline.deploy.ui.wizards" class="org.scanline.deploy.ui.internal.ImportWizard">
      <description>Make a project from the console settings of this machine or another.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.eclipse.ui.file.import" mnemonic="m" icon="icons/import.svg">
        <parameter name="importWizardId" value="org.scanline.deploy.ui.importWizard"/>
      </command>
      <command commandId="org.eclipse.ui.file.export" mnemonic="p" icon="icons/export.svg">
        <parameter name="exportWizardId" value="org.scanline.deploy.ui.exportWizard"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=save">
      <command commandId="org.eclipse.ui.file.export"
          icon="icons/export.svg">
        <parameter name="exportWizardId" value="org.scanline.deploy.ui.exportWizard"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
