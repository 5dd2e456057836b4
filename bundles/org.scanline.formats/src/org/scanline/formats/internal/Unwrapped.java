package org.scanline.formats.internal;

/** A layer of packing, and what was inside it. */
public record Unwrapped(Wrapper wrapper, byte[] content) {}
