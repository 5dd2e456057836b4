package org.scanline.keymap.internal;

/** A stretch of a text, from its first index to the one after its last. */
public record Span(int start, int end) {}
