package org.scanline.deploy.check.internal.keymap;

import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Packing;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;

/** Whether the system's loader reads the file as it is. */
final class KeymapFormatCheck implements Check<Subject<Keymap>> {
    private static final String RULE = "keymap-format";

    @Override
    public void run(Subject<Keymap> file, Consumer<Finding> findings) {
        if (!file.asIs()) {
            return;
        }
        KeymapSystem system = file.target().keymapSystem();
        Packing packing = file.loaded().packing();
        String loader = loader(system) + " on " + file.target().title();
        if (!Keyboard.isNative(file)) {
            findings.accept(file.error(
                    RULE,
                    "%s does not read a %s, and will refuse the file; export it, or convert it to %s"
                            .formatted(
                                    loader,
                                    file.loaded().format().title(),
                                    KeymapFormats.of(system).id())));
        } else if (packing.isUuencoded() || packing.isGzipped() && system != KeymapSystem.LINUX) {
            findings.accept(file.error(
                    RULE,
                    "%s cannot load a %s file; unpack it".formatted(loader, String.join(" and ", packing.labels()))));
        } else if (file.loaded().format() == KeymapFormats.BKEYMAP) {
            findings.accept(
                    file.info(RULE, "only BusyBox's loadkmap reads a binary keymap; for loadkeys, convert it to kmap"));
        }
    }

    private static String loader(KeymapSystem system) {
        return switch (system) {
            case SYSCONS -> "kbdcontrol";
            case PCVT -> "kcon";
            case LINUX -> "loadkeys";
            case WSCONS -> "wsconsctl";
        };
    }
}
