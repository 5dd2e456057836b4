package org.scanline.hardware.keyboard;

/** The keyboard's lamps, from left to right. */
public enum Led {
    NUM,
    CAPS,
    SCROLL
}
