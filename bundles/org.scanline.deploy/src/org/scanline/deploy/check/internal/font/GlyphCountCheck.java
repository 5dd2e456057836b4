package org.scanline.deploy.check.internal.font;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.scanline.deploy.FontLimits;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.Fit;
import org.scanline.formats.Severity;

/** More or fewer glyphs than the system takes, and the colours that Linux gives up for 512 of them. */
final class GlyphCountCheck implements Check<Subject<BitmapFont>> {
    private static final String RULE = "glyph-count";
    private static final int VT_BITMAP_BYTES = 2 << 20;

    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        TargetSystem target = subject.target();
        int size = subject.value().size();
        if (target == TargetSystem.FREEBSD_VT) {
            checkDistinctCells(subject, findings);
        } else if (FontSlots.areRearranged(subject)) {
            return;
        } else if (!target.fonts().takesCount(size)) {
            findings.accept(refused(subject));
        } else if (target.family() == TargetSystem.Family.LINUX && size == Fit.LARGE) {
            String loss = target.isTextMode()
                    ? "only 8 of the 16 text colours remain: bold text looks normal, and dark grey turns black"
                    : "bright backgrounds are lost, and in VGA text mode the bright text colours as well";
            findings.accept(subject.finding(
                    target.isTextMode() ? Severity.WARNING : Severity.INFO,
                    "colours-lost",
                    "with 512 glyphs " + loss + "; fit the font into 256 slots to keep them"));
        }
    }

    private static Finding refused(Subject<BitmapFont> subject) {
        FontLimits limits = subject.target().fonts();
        int size = subject.value().size();
        String refusal = "%s will refuse a font of %d glyphs: %s takes exactly %s"
                .formatted(limits.loader(), size, subject.target().title(), Words.anyOf(limits.counts()));
        Finding finding =
                subject.error(RULE, size > Fit.SMALL ? refusal + "; Fit chooses the glyphs to keep" : refusal);
        for (int count : limits.counts()) {
            if (count > size) {
                return finding.fixedBy(
                        "Add blank slots up to " + count, BitmapFont.class, font -> FontSlots.padded(font, count));
            }
        }
        return finding;
    }

    /** vt stores each half of a wide glyph by itself, and equal ones once. */
    private static void checkDistinctCells(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        int limit = Math.min(
                subject.target().fonts().maxGlyphs(),
                VT_BITMAP_BYTES / (Bitmap.strideOf(font.width()) * font.height()));
        if (font.size() * 2L * BitmapFont.MAX_CELLS <= limit) {
            return;
        }
        Set<Bitmap> cells = new HashSet<>();
        for (Glyph glyph : font.glyphs()) {
            for (int left = 0; left < glyph.bitmap().width(); left += font.width()) {
                cells.add(glyph.bitmap().region(left, 0, font.width(), font.height()));
                if (glyph.bold().isPresent()) {
                    cells.add(glyph.bold().get().region(left, 0, font.width(), font.height()));
                }
            }
        }
        if (cells.size() > limit) {
            findings.accept(subject.error(
                    RULE,
                    "this font has %d different cells, and vt holds at most %d of this size; remove the characters that you do not need"
                            .formatted(cells.size(), limit)));
        }
    }
}
