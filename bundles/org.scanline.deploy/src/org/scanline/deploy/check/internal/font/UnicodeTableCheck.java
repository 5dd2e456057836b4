package org.scanline.deploy.check.internal.font;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Coverage;
import org.scanline.formats.CodePage;

/** A missing table on a system that needs one, and entries that Linux cannot hold. */
final class UnicodeTableCheck implements Check<Subject<BitmapFont>> {
    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        if (subject.target().family() != TargetSystem.Family.LINUX) {
            return;
        }
        if (!font.hasTable()) {
            checkWithoutTable(subject, findings);
            return;
        }
        List<Integer> beyond =
                FontSlots.where(font, slot -> !font.codePointsOf(slot).stream().allMatch(Character::isBmpCodePoint));
        if (!beyond.isEmpty()) {
            findings.accept(subject.warning(
                            "table-beyond-16-bits",
                            "setfont cuts code points above U+FFFF to 16 bits, so the glyphs of "
                                    + FontSlots.describe(font, beyond, Character::isSupplementaryCodePoint)
                                    + " will appear for unrelated characters")
                    .atSlots(beyond));
        }
        List<Integer> sequences =
                FontSlots.where(font, slot -> !font.glyph(slot).sequences().isEmpty());
        if (!sequences.isEmpty()) {
            findings.accept(subject.info(
                            "table-sequences",
                            "setfont skips the table's sequences: a letter followed by a combining accent will not select these glyphs")
                    .atSlots(sequences));
        }
    }

    private static void checkWithoutTable(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        Optional<CodePage> page = subject.value().codePage();
        if (!subject.asIs() && page.isPresent()) {
            return;
        }
        Finding finding = subject.warning(
                "no-unicode-table",
                "the font has no Unicode table, so Linux keeps the previous font's: beyond ASCII, characters get the"
                        + " wrong glyphs unless both fonts are in the same order");
        if (subject.formatId().equals(FontFormats.PSF.id())) {
            finding = finding.fixedBy(
                    "Add the table of " + page.orElse(CodePage.CP437),
                    BitmapFont.class,
                    font -> Coverage.withKnownCharacters(font).withTable());
        }
        findings.accept(finding);
    }
}
