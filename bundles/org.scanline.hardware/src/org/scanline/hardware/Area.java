package org.scanline.hardware;

/** A rectangle of pixels. */
public record Area(int x, int y, int width, int height) {}
