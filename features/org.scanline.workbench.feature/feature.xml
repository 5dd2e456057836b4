<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scanline.workbench.feature" label="Scanline Workbench" version="1.0.0.qualifier" provider-name="Scanline">
  <description>The Scanline application and its command line. An Eclipse IDE does not need it.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <requires>
    <import feature="org.scanline.font.feature" version="1.0.0" match="compatible"/>
    <import feature="org.scanline.keymap.feature" version="1.0.0" match="compatible"/>
    <import feature="org.scanline.palette.feature" version="1.0.0" match="compatible"/>
    <import feature="org.scanline.console.feature" version="1.0.0" match="compatible"/>
    <!-- The platform needs these to run, though no manifest says so. -->
    <import plugin="org.apache.batik.constants"/>
    <import plugin="org.apache.batik.i18n"/>
    <import plugin="org.apache.batik.util"/>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.apache.xmlgraphics"/>
    <import plugin="org.eclipse.equinox.event"/>
    <import plugin="org.eclipse.ui.editors"/>
    <import plugin="org.eclipse.ui.navigator.resources"/>
    <import plugin="org.eclipse.ui.themes"/>
  </requires>

  <plugin id="org.scanline.cli" version="0.0.0"/>
  <plugin id="org.scanline.workbench" version="0.0.0"/>
</feature>
