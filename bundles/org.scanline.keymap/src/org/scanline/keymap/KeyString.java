package org.scanline.keymap;

/** What the function key of this name sends. */
public record KeyString(String name, String text) {}
