package org.scanline.console.internal.pcvt.tools;

import org.scanline.console.pcvt.PcvtDevice;

/** What the tools can reach: the screens' devices, and the way to write to them. */
public interface Ttys {
    int screenCount();

    PcvtDevice device(int screen);

    void write(int screen, byte[] bytes, int from, int to);
}
