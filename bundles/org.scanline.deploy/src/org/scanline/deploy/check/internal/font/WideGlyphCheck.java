package org.scanline.deploy.check.internal.font;

import java.util.List;
import java.util.function.Consumer;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.font.BitmapFont;

/** Glyphs that span more cells than the console can join. */
final class WideGlyphCheck implements Check<Subject<BitmapFont>> {
    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        int widest = subject.target() == TargetSystem.FREEBSD_VT ? 2 : 1;
        List<Integer> wide = FontSlots.where(font, slot -> font.cellsOf(slot) > widest);
        if (!wide.isEmpty()) {
            findings.accept(subject.warning(
                            "wide-glyphs",
                            "%s cannot show glyphs wider than %s, such as %s"
                                    .formatted(
                                            subject.target().title(),
                                            widest == 1 ? "one cell" : "two cells",
                                            FontSlots.describe(font, wide, character -> true)))
                    .atSlots(wide));
        }
    }
}
