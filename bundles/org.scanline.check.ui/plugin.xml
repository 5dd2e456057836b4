<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.scanline.check.ui.internal.Start"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="finding" name="Console Check">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="rule"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.scanline.check.ui.finding" class="org.scanline.check.ui.internal.Resolutions"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.scanline.check.ui.inEditor">
      <with variable="activeEditor"><instanceof value="org.scanline.ui.DocumentEditor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.scanline.check.ui.findings" name="Findings and Quick Fixes"
        description="Show what will go wrong with the file, and fix it" categoryId="org.scanline.ui.category"/>
    <command id="org.scanline.check.ui.text" name="Text to Show" description="Check that the fonts can show a text"
        categoryId="org.scanline.ui.category" defaultHandler="org.scanline.check.ui.internal.TextHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scanline.check.ui.findings" class="org.scanline.check.ui.internal.FindingsHandler">
      <enabledWhen><reference definitionId="org.scanline.check.ui.inEditor"/></enabledWhen>
    </handler>
    <!-- The platform's Quick Fix command, whose id dates from when only the Java editor had it. -->
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"
        class="org.scanline.check.ui.internal.FindingsHandler">
      <activeWhen>
        <with variable="activePart"><instanceof value="org.scanline.ui.DocumentEditor"/></with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.scanline.check.ui.menu" label="Check" mnemonic="C">
        <visibleWhen><reference definitionId="org.scanline.check.ui.inEditor"/></visibleWhen>
        <command commandId="org.scanline.check.ui.findings" label="Findings and Quick Fixes..." mnemonic="F"/>
        <menu id="org.scanline.check.ui.targets" label="Target System" mnemonic="S">
          <dynamic id="org.scanline.check.ui.targets.all" class="org.scanline.check.ui.internal.TargetMenu"/>
        </menu>
        <command commandId="org.scanline.check.ui.text" label="Text to Show..." mnemonic="T"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show Problems" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.scanline.check.ui.toolbar" label="Checks">
        <control id="org.scanline.check.ui.summary" class="org.scanline.check.ui.internal.Summary">
          <visibleWhen><reference definitionId="org.scanline.check.ui.inEditor"/></visibleWhen>
        </control>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
