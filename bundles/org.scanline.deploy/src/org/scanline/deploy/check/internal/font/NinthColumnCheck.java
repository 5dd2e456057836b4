package org.scanline.deploy.check.internal.font;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.LineGraphics;
import org.scanline.formats.Severity;

/** In 9-dot cells a VGA repeats the last column of slots 0xC0-0xDF, and of no others. */
final class NinthColumnCheck implements Check<Subject<BitmapFont>> {
    /** The lines that curses programs draw their frames with, and that run on to the right. */
    private static final String FRAME = "─┌└├┬┴┼";

    private static final int TATWEEL = 0x0640;

    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        if (!subject.target().isTextMode() || !FontSlots.areKept(subject) || font.width() != Byte.SIZE) {
            return;
        }
        List<Integer> gapped =
                FontSlots.where(font, slot -> !LineGraphics.repeatsLastColumn(slot) && joins(font, slot));
        if (!gapped.isEmpty()) {
            boolean frames = FRAME.chars().map(font::slotOf).anyMatch(gapped::contains);
            findings.accept(withFix(
                    subject.finding(
                                    frames ? Severity.WARNING : Severity.INFO,
                                    "lines-outside-c0-df",
                                    "outside slots 0xC0-0xDF a VGA draws a gap after line graphics, so lines with "
                                            + FontSlots.describe(font, gapped, LineGraphics::joinsRight)
                                            + " will look dashed")
                            .atSlots(gapped),
                    font));
        }
        List<Integer> smeared =
                FontSlots.where(font, slot -> LineGraphics.repeatsLastColumn(slot) && smears(font, slot));
        if (!smeared.isEmpty()) {
            findings.accept(withFix(
                    subject.warning(
                                    "ninth-column-smear",
                                    "in slots 0xC0-0xDF a VGA doubles the last column, so "
                                            + FontSlots.describe(font, smeared, Character::isLetterOrDigit)
                                            + " will run into the next character")
                            .atSlots(smeared),
                    font));
        }
    }

    /** Without a table, moving a glyph would change its meaning. */
    private static Finding withFix(Finding finding, BitmapFont font) {
        return font.hasTable() && rearranged(font) != font
                ? finding.fixedBy(
                        "Give slots 0xC0-0xDF to the line graphics", BitmapFont.class, NinthColumnCheck::rearranged)
                : finding;
    }

    private static boolean joins(BitmapFont font, int slot) {
        List<Integer> characters = font.codePointsOf(slot);
        return !FontSlots.isAscii(slot)
                && characters.stream().anyMatch(LineGraphics::joinsRight)
                && LineGraphics.hasInkInLastColumn(font.glyph(slot).bitmap());
    }

    private static boolean smears(BitmapFont font, int slot) {
        List<Integer> characters = font.codePointsOf(slot);
        return characters.stream().anyMatch(NinthColumnCheck::standsAlone)
                && characters.stream().noneMatch(LineGraphics::includes)
                && LineGraphics.hasInkInLastColumn(font.glyph(slot).bitmap());
    }

    /** Arabic letters are meant to run into each other. */
    private static boolean standsAlone(int character) {
        return Character.isLetterOrDigit(character)
                && Character.UnicodeScript.of(character) != Character.UnicodeScript.ARABIC
                && character != TATWEEL;
    }

    private static BitmapFont rearranged(BitmapFont font) {
        BitmapFont framed = exchanged(
                font,
                slot -> !joins(font, slot),
                slot -> joins(font, slot)
                        && font.codePointsOf(slot).stream().anyMatch(each -> FRAME.indexOf(each) >= 0));
        BitmapFont lined = exchanged(framed, slot -> !joins(framed, slot), slot -> joins(framed, slot));
        return exchanged(
                lined,
                slot -> smears(lined, slot),
                slot -> !LineGraphics.hasInkInLastColumn(lined.glyph(slot).bitmap()));
    }

    /** Exchanges slots inside the range with slots outside it, pair by pair. */
    private static BitmapFont exchanged(BitmapFont font, IntPredicate leaving, IntPredicate entering) {
        List<Integer> inside = FontSlots.where(font, leaving.and(LineGraphics::repeatsLastColumn));
        List<Integer> outside = FontSlots.where(
                font, entering.and(slot -> !LineGraphics.repeatsLastColumn(slot) && !FontSlots.isAscii(slot)));
        BitmapFont result = font;
        for (int i = 0; i < Math.min(inside.size(), outside.size()); i++) {
            result = FontSlots.swapped(result, inside.get(i), outside.get(i));
        }
        return result;
    }
}
