package org.scanline.deploy.check.internal.font;

import java.util.function.Consumer;
import org.scanline.deploy.FontLimits;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.font.BitmapFont;
import org.scanline.formats.Packing;

/** Whether the system's loader reads the file as it is. */
final class FontFormatCheck implements Check<Subject<BitmapFont>> {
    static final String RULE = "font-format";

    @Override
    public void run(Subject<BitmapFont> font, Consumer<Finding> findings) {
        if (!font.asIs()) {
            return;
        }
        TargetSystem target = font.target();
        FontLimits limits = target.fonts();
        Packing packing = font.loaded().packing();
        if (!limits.formats().contains(font.formatId())) {
            findings.accept(font.error(
                    RULE,
                    "%s on %s does not read %s, and will refuse the file or show rubbish; export it, or convert it to %s"
                            .formatted(
                                    limits.loader(),
                                    target.title(),
                                    font.loaded().format().title(),
                                    limits.formats().get(0))));
        } else if (!unpacks(target, packing)) {
            findings.accept(font.error(
                    RULE,
                    "%s on %s cannot load a %s file; unpack it"
                            .formatted(limits.loader(), target.title(), String.join(" and ", packing.labels()))));
        }
    }

    static boolean unpacks(TargetSystem target, Packing packing) {
        return (!packing.isGzipped() || target.isUnicode())
                && (!packing.isUuencoded() || target.family() == TargetSystem.Family.SYSCONS);
    }
}
