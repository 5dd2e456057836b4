<?xml version="1.0" encoding="UTF-8"?>
<!-- The shared database knows PSF, BDF and PCF already. Suffixes that other programs use too get a low weight. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scanline-console">
    <comment>Scanline console configuration</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.console"/>
  </mime-type>
  <mime-type type="application/x-console-font">
    <comment>Console font</comment>
    <glob pattern="*.psfu"/>
    <glob pattern="*.psfu.gz"/>
    <glob pattern="*.yaff"/>
    <glob pattern="*.fnt" weight="40"/>
    <glob pattern="*.wsf" weight="40"/>
    <glob pattern="*.cpi" weight="40"/>
  </mime-type>
  <mime-type type="application/x-console-keymap">
    <comment>Console keymap</comment>
    <glob pattern="*.kbd"/>
    <glob pattern="*.kmap"/>
    <glob pattern="*.kmap.gz"/>
    <glob pattern="*.map.gz" weight="40"/>
    <glob pattern="keycap*" weight="40"/>
  </mime-type>
  <mime-type type="application/x-console-palette">
    <comment>Console palette</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.vtrgb"/>
    <glob pattern="vtrgb"/>
  </mime-type>
</mime-info>
