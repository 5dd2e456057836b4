package org.scanline.console.pcvt;

import org.scanline.console.Console;
import org.scanline.console.IoctlException;

/**
 * One screen's device, to be asked for with {@link Console#ioctl}. Its screen is the <em>own</em> screen, which need not
 * be the <em>displayed</em> one. A request that the adapter or the kernel's options lack fails with ENOTTY.
 */
public interface PcvtDevice {
    KeyboardIoctls keyboard();

    VideoIoctls video();

    UslIoctls usl();

    /** The mouse emulator's device, which follows the last screen's. ENXIO without {@code PCVT_EMU_MOUSE}. */
    MouseIoctls mouse() throws IoctlException;
}
