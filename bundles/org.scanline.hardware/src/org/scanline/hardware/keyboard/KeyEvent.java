package org.scanline.hardware.keyboard;

/** A key going down, which includes each auto-repeat, or coming up. */
public record KeyEvent(Key key, boolean down) {
    public byte[] bytes() {
        return key.bytes(down);
    }
}
