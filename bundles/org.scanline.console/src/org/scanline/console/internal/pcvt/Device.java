package org.scanline.console.internal.pcvt;

import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.pcvt.KeyboardIoctls;
import org.scanline.console.pcvt.MouseIoctls;
import org.scanline.console.pcvt.PcvtDevice;
import org.scanline.console.pcvt.UslIoctls;
import org.scanline.console.pcvt.VideoIoctls;

/** One screen's device. */
record Device(Pcvt driver, VirtualScreen own) implements PcvtDevice {
    @Override
    public KeyboardIoctls keyboard() {
        return new KeyboardRequests(driver);
    }

    @Override
    public VideoIoctls video() {
        return new VideoRequests(driver, own);
    }

    @Override
    public UslIoctls usl() {
        return new UslRequests(driver, own);
    }

    @Override
    public MouseIoctls mouse() throws IoctlException {
        Errno.ENXIO.when(!driver.has(Option.PCVT_EMU_MOUSE));
        return driver.keys().mouse();
    }
}
