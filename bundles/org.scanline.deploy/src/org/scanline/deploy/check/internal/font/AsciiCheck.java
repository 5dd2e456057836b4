package org.scanline.deploy.check.internal.font;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Coverage;

/** Printable ASCII that is missing, or not in the slot of its own code. */
final class AsciiCheck implements Check<Subject<BitmapFont>> {
    private static final List<Integer> VISIBLE =
            IntStream.rangeClosed('!', '~').boxed().toList();

    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = subject.value();
        List<Integer> missing = Coverage.of(font, "", VISIBLE).missing();
        if (!missing.isEmpty()) {
            findings.accept(Supplies.offeredOn(
                    subject.warning(
                            "ascii-missing",
                            "there is no glyph for " + Words.characters(missing)
                                    + ", so commands and file names will have gaps"),
                    font,
                    missing));
        }
        List<Integer> displaced = displaced(font);
        if (FontSlots.areKept(subject) && !displaced.isEmpty()) {
            Finding finding = subject.warning(
                            "ascii-out-of-place",
                            "the glyphs of " + Words.characters(displaced)
                                    + " are not in the slots of their codes: text"
                                    + " that is on the screen when the font loads, or that bypasses the table, turns to rubbish")
                    .atSlots(displaced.stream().map(font::slotOf).toList());
            findings.accept(finding.fixedBy("Move ASCII into place", BitmapFont.class, AsciiCheck::inPlace));
        }
    }

    /** A character that shares the rightful glyph of another, as in a font of capitals only, has no slot to move. */
    private static List<Integer> displaced(BitmapFont font) {
        return font.hasTable()
                ? VISIBLE.stream()
                        .filter(character -> isDisplaced(font, character))
                        .toList()
                : List.of();
    }

    private static boolean isDisplaced(BitmapFont font, int character) {
        int slot = font.slotOf(character);
        return slot != BitmapFont.NO_SLOT
                && !holdsOwnCode(font, character)
                && !(FontSlots.isAscii(slot) && holdsOwnCode(font, slot))
                && !(character < font.size()
                        && font.glyph(character)
                                .bitmap()
                                .equals(font.glyph(slot).bitmap()));
    }

    private static boolean holdsOwnCode(BitmapFont font, int slot) {
        return slot < font.size() && font.glyph(slot).codePoints().contains(slot);
    }

    private static BitmapFont inPlace(BitmapFont font) {
        BitmapFont result = FontSlots.padded(font, '~' + 1);
        for (int character = ' '; character <= '~'; character++) {
            if (isDisplaced(result, character)) {
                result = FontSlots.swapped(result, character, result.slotOf(character));
            }
        }
        return result;
    }
}
