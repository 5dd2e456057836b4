package org.scanline.deploy.check.internal.font;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.LineGraphics;
import org.scanline.font.design.Shapes;

/** Box-drawing characters whose lines miss the straight line in the next cell. */
final class BoxLineCheck implements Check<Subject<BitmapFont>> {
    private static final int MOST_BROKEN_WITHOUT_TABLE = 12;

    @Override
    public void run(Subject<BitmapFont> subject, Consumer<Finding> findings) {
        BitmapFont font = Coverage.withKnownCharacters(subject.value());
        boolean assumed = !font.hasTable() && FontChecks.pageOf(subject).isEmpty();
        if (assumed && !(meets(font, '─') && meets(font, '│'))) {
            // The font only counts as code page 437, and evidently is something else.
            return;
        }
        List<Integer> slots = Shapes.BOX_DRAWING.characters().stream()
                .map(font::slotOf)
                .distinct()
                .filter(slot -> slot != BitmapFont.NO_SLOT && isBroken(font, slot))
                .toList();
        // Without a table only a name says what the slots hold, and variants of a code page put letters into many.
        boolean believable = subject.value().hasTable() || slots.size() <= MOST_BROKEN_WITHOUT_TABLE;
        if (!slots.isEmpty() && believable) {
            List<Integer> characters =
                    slots.stream().map(slot -> font.codePointsOf(slot).get(0)).toList();
            findings.accept(subject.warning(
                            "box-lines-apart",
                            "the lines of " + Words.characters(characters)
                                    + " do not meet those of the next cell, so frames will have breaks")
                    .atSlots(slots)
                    .fixedBy(
                            "Redraw them to meet the straight lines",
                            BitmapFont.class,
                            now -> redrawn(now, characters)));
        }
    }

    /** A slot that stands in for several characters need only be right for one, and a + need not join at all. */
    private static boolean isBroken(BitmapFont font, int slot) {
        return !font.glyph(slot).bitmap().isBlank()
                && font.codePointsOf(slot).stream()
                        .allMatch(character -> LineGraphics.includes(character) && !meets(font, character));
    }

    private static boolean meets(BitmapFont font, int character) {
        Optional<Glyph> glyph = font.glyphFor(character);
        return glyph.isPresent()
                && Arrays.stream(LineGraphics.Side.values()).allMatch(side -> {
                    int line = LineGraphics.continuation(character, side);
                    Optional<Glyph> next = line == ' ' ? Optional.empty() : font.glyphFor(line);
                    if (next.isEmpty() || next.get().bitmap().isBlank()) {
                        return true;
                    }
                    // A straight line that falls short is its own fault, not that of the pieces beside it.
                    Bitmap edge = side.opposite().of(next.get().bitmap());
                    return edge.isBlank() && line != character
                            || overlap(side.of(glyph.get().bitmap()), edge);
                });
    }

    private static boolean overlap(Bitmap one, Bitmap other) {
        return !Bitmap.of(one.width(), one.height(), (x, y) -> one.get(x, y) && other.get(x, y))
                .isBlank();
    }

    /** In place, so that a slot keeps every character that it stands in for. */
    private static BitmapFont redrawn(BitmapFont font, List<Integer> characters) {
        BitmapFont known = Coverage.withKnownCharacters(font);
        BitmapFont drawn =
                Coverage.withKnownCharacters(Shapes.addTo(font, characters).font());
        BitmapFont result = font;
        for (int character : characters) {
            Optional<Glyph> glyph = drawn.glyphFor(character);
            if (glyph.isPresent() && known.slotOf(character) != BitmapFont.NO_SLOT) {
                result = result.withBitmap(known.slotOf(character), glyph.get().bitmap());
            }
        }
        return result;
    }
}
