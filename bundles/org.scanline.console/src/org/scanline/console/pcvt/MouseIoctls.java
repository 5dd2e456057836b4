package org.scanline.console.pcvt;

import org.scanline.console.Console;

/** The device of the keypad mouse emulator. Its packets show in {@link Console#mousePackets()}. */
public interface MouseIoctls {
    /**
     * The emulator's settings, none of which is validated.
     *
     * @param leftButton a scan code, as are the other two
     * @param accelerationMicros steps that follow each other sooner than this are large
     */
    record Definitions(int leftButton, int middleButton, int rightButton, boolean sticky, int accelerationMicros) {}

    /** The emulator works while the device is open, the keyboard raw and Num Lock on. */
    void open();

    void close();

    /** KBDMOUSEGET. */
    Definitions definitions();

    /** KBDMOUSESET. */
    void setDefinitions(Definitions definitions);
}
