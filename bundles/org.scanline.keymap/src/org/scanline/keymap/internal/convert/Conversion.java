package org.scanline.keymap.internal.convert;

import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.kbd.ToSyscons;
import org.scanline.keymap.internal.keycap.ToPcvt;
import org.scanline.keymap.internal.linux.LinuxKeymap;
import org.scanline.keymap.internal.wscons.ToWscons;

/** Turns a layout into a keymap of some system. */
public final class Conversion {
    private Conversion() {}

    public static Keymap write(Layout layout, KeymapSystem target, Options options, Report report)
            throws FormatException {
        Losses losses = new Losses();
        String name = report.file();
        Keymap keymap =
                switch (target) {
                    case SYSCONS -> ToSyscons.keymap(layout, name, options, losses);
                    case PCVT -> ToPcvt.keymap(layout, name, options, losses);
                    case LINUX -> LinuxKeymap.of(ToLinux.table(layout, losses), name);
                    case WSCONS -> ToWscons.keymap(layout, name, options, losses);
                };
        layout.leftBehind().tell(report);
        losses.tell(report);
        keymap.flaws().forEach(flaw -> report.add(flaw.warning()));
        return keymap;
    }
}
