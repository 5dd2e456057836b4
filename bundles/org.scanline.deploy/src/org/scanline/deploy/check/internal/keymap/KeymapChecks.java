package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.FileChecks;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** The checks of a keymap. */
public final class KeymapChecks implements FileChecks<Keymap> {
    @Override
    public Formats<Keymap> formats() {
        return KeymapFormats.ALL;
    }

    @Override
    public List<Check<Subject<Keymap>>> checks() {
        return List.of();
    }

    @Override
    public TargetSystem usualTarget(Loaded<Keymap> file) {
        return switch (file.format().id()) {
            case "kbd" -> TargetSystem.DRAGONFLY;
            case "keycap" -> TargetSystem.OPENBSD_PCVT;
            default -> TargetSystem.LINUX;
        };
    }
}
