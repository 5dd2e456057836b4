<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.scanline.workbench.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Scanline" application="org.scanline.workbench.application">
      <property name="appName" value="Scanline"/>
      <property name="windowImages"
          value="icons/scanline16.png,icons/scanline32.png,icons/scanline48.png,icons/scanline64.png,icons/scanline128.png,icons/scanline256.png"/>
      <property name="aboutImage" value="icons/about.png"/>
      <property name="aboutText"
          value="Scanline 1.0&#10;&#10;A workbench for text-console fonts, keymaps and palettes, with a live console that shows them as the hardware and driver would.&#10;&#10;Free software under the Eclipse Public License 2.0, built on the Eclipse Platform."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.scanline.workbench.open" name="Open File" description="Open any file on disk"
        categoryId="org.eclipse.ui.category.file" defaultHandler="org.scanline.workbench.internal.OpenHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.scanline.workbench.open" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/fldr_obj.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.scanline.workbench.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.scanline.workbench.open" label="Open..." mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=open">
      <command commandId="org.scanline.workbench.open"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=layout">
      <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=settings">
      <command commandId="org.eclipse.ui.window.preferences" label="Light or Dark Theme..." mnemonic="T">
        <parameter name="preferencePageId" value="org.eclipse.ui.preferencePages.Views"/>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.scanline.ui.perspective">
      <editorOnboardingCommand id="org.scanline.workbench.open"/>
    </perspectiveExtension>
  </extension>

  <!-- Project Explorer is narrow, and its projects have nothing to build, nest or sort into working sets. -->
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <options>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
        <property name="org.eclipse.ui.navigator.hideCollapseAllAction" value="true"/>
      </options>
    </viewer>
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <excludes>
        <actionExtension pattern=".*\.(GoIntoActions|GotoActions|WorkManagementActionProvider|WorkingSetActions)"/>
        <actionExtension pattern=".*\.FoldersAsProjectsActionProvider"/>
      </excludes>
    </viewerActionBinding>
  </extension>

  <!-- The platform's bundles bring much that has nothing to do with consoles. An activity that is never enabled hides it. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.scanline.workbench.unrelated" name="Unrelated to consoles">
      <enabledWhen>
        <not>
          <and/>
        </not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern="org\.eclipse\.(team|compare|ltk)[^/]*/.*"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.(NavigateActionSet|WorkingSet\w*ActionSet|actionSet\.openFiles|openLocalFile)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.edit\.text\.(actionSet\..*|openExternalFile|toggleBlockSelectionMode|toMultiSelection)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.genericeditor\.togglehighlight.*"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.internal\.introview"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.e4\.ui\.importer\..*"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView|PropertySheet|ContentOutline|minimap\..*)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Globalization|Perspectives|Decorators|BuildOrder|LinkedResources)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Workspace|FileStates)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.genericeditor\.GenericTextEditor"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.editors\.preferencePages\.(QuickDiff|Spelling|LinkedMode|Hyperlink).*"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.propertypages\.(project\..*|resource\.filters)"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.ui\.editors\.wizards\.UntitledTextFileWizard"/>
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.equinox\.security\.ui\..*"/>
    <!-- This page fails as it opens: p2.ui.sdk 1.3.300 calls a method that p2.engine 2.11 has changed. -->
    <activityPatternBinding activityId="org.scanline.workbench.unrelated"
        pattern=".*/org\.eclipse\.equinox\.internal\.p2\.ui\.sdk\.TrustPreferencePage"/>
  </extension>
</plugin>
