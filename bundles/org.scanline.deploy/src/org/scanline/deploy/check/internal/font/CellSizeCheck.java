package org.scanline.deploy.check.internal.font;

import java.util.function.Consumer;
import org.scanline.deploy.FontLimits;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;

/** A width or height that the system refuses, or takes only in recent versions. */
final class CellSizeCheck implements Check<Subject<BitmapFont>> {
    private static final int OLD_LINUX_PIXELS = 32;
    private static final int OLD_KBD_BYTES = 64 << 10;

    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        FontLimits limits = subject.target().fonts();
        String cell = font.width() + "x" + font.height();
        if (!limits.takesCell(font.width(), font.height())) {
            findings.accept(subject.error(
                    "font-size",
                    "%s will refuse this %s font: %s takes glyphs %s pixels wide and %s high"
                            .formatted(
                                    limits.loader(),
                                    cell,
                                    subject.target().title(),
                                    Words.anyOf(limits.widths()),
                                    Words.anyOf(limits.heights()))));
        } else if (subject.target() == TargetSystem.LINUX && limits.takesCount(font.size()) && needsNewLinux(font)) {
            findings.accept(subject.warning(
                    "needs-newer-system",
                    "this " + cell + " font needs kbd 2.6 and Linux 6.2 or later, on some machines 6.9; older ones"
                            + " refuse fonts above 32x32 or 64 KiB"));
        }
    }

    private static boolean needsNewLinux(BitmapFont font) {
        return Math.max(font.width(), font.height()) > OLD_LINUX_PIXELS
                || Bitmap.strideOf(font.width()) * font.height() * font.size() >= OLD_KBD_BYTES;
    }
}
