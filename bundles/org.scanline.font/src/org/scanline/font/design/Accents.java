package org.scanline.font.design;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.internal.Composer;
import org.scanline.font.design.internal.Face;
import org.scanline.font.design.internal.Span;

/**
 * Composes accented letters from the letters of a font. So that an accent is in the font's own style it is lifted from
 * a small letter that has it, or else is the font's separate accent; the last resort is that of the built-in family.
 */
public final class Accents {
    /** Latin, Greek and Cyrillic letters lie before this character, apart from the additional Latin ones. */
    private static final int END_OF_ALPHABETS = 0x500;

    private static final String ACCENTED = "àèáéâêãõñāēăğėżäöüåůőűěšžčçşąęș";

    private final BitmapFont font;
    private final Map<Integer, Bitmap> marks = new HashMap<>();
    private final Composer composer;

    private Accents(BitmapFont font) {
        this.font = Coverage.withKnownCharacters(font);
        Composer.MARKS.chars().forEach(mark -> marks.put(mark, accent(mark)));
        Bitmap x = drawn('x');
        composer = new Composer(
                this::part, x == null ? font.height() / 2 : Span.rowsOf(x).length());
    }

    /** The accented letters that the font lacks and that can be composed for it. */
    public static List<Integer> composable(BitmapFont font) {
        Accents accents = new Accents(font);
        return IntStream.concat(IntStream.range('À', END_OF_ALPHABETS), IntStream.rangeClosed('Ḁ', 'ỹ'))
                .filter(character -> accents.drawn(character) == null && accents.composer.compose(character) != null)
                .boxed()
                .toList();
    }

    /** Composes those of the characters that can be composed, replacing the glyphs they have. */
    public static Addition addTo(BitmapFont font, Collection<Integer> characters) {
        Composer composer = new Accents(font).composer;
        Map<Integer, Bitmap> glyphs = new LinkedHashMap<>();
        for (int character : characters) {
            Bitmap composed = composer.compose(character);
            if (composed != null) {
                glyphs.put(character, composed);
            }
        }
        return Addition.of(font, glyphs);
    }

    private @Nullable Bitmap part(int character) {
        return marks.containsKey(character) ? marks.get(character) : drawn(character);
    }

    private @Nullable Bitmap drawn(int character) {
        int slot = font.slotOf(character);
        return slot == BitmapFont.NO_SLOT || font.glyph(slot).bitmap().isBlank()
                ? null
                : font.glyph(slot).bitmap();
    }

    private Bitmap accent(int mark) {
        for (char letter : ACCENTED.toCharArray()) {
            String parts = Composer.partsOf(letter);
            Bitmap lifted = parts.charAt(1) == mark ? lifted(letter, parts.charAt(0), Composer.isAbove(mark)) : null;
            if (lifted != null && isAccentSized(lifted)) {
                return lifted;
            }
        }
        Bitmap separate = drawn(Composer.SPACING_MARKS.charAt(Composer.MARKS.indexOf(mark)));
        return separate != null && isAccentSized(separate) ? separate : builtIn(mark);
    }

    /** What an accented letter has above or below the rows of the plain one. */
    private @Nullable Bitmap lifted(int accented, int plain, boolean above) {
        Bitmap whole = drawn(accented);
        Bitmap letter = drawn(plain);
        if (whole == null || letter == null) {
            return null;
        }
        Span body = Span.rowsOf(letter);
        return above
                ? whole.region(0, 0, whole.width(), body.from())
                : whole.region(0, body.to(), whole.width(), whole.height() - body.to());
    }

    private boolean isAccentSized(Bitmap bitmap) {
        return !bitmap.isBlank() && Span.rowsOf(bitmap).length() <= Math.max(2, font.height() / 4);
    }

    private Bitmap builtIn(int mark) {
        Bitmap drawing = Face.of(font.height() < 12 ? 8 : 16).require(mark);
        int scale = Math.max(1, Math.min((font.width() + 2) / drawing.width(), font.height() / 12));
        return Bitmap.of(
                drawing.width() * scale, drawing.height() * scale, (x, y) -> drawing.get(x / scale, y / scale));
    }
}
