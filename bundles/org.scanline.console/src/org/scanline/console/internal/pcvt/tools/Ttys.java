package org.scanline.console.internal.pcvt.tools;

import org.scanline.console.pcvt.PcvtDevice;
import org.scanline.formats.CodePage;

/** What the tools can reach: the screens' devices, and the way to write to them. */
public interface Ttys {
    int screenCount();

    String deviceName(int screen);

    PcvtDevice device(int screen);

    /** What the screens take bytes to mean, and so what another system's keymap is converted to. */
    CodePage textCodePage();

    void write(int screen, byte[] bytes, int from, int to);
}
