package org.scanline.keymap.table;

/** An accent, or the first character after Compose, and the next character give the result. */
public record ComposeRule(int first, int second, int result) {}
