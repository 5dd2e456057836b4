package org.scanline.font.design.internal;

import java.text.Normalizer;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;

/** Puts accents on letters, making a letter lower where its accent would not fit above it. */
public final class Composer {
    private static final String ABOVE = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C";
    private static final char COMMA_BELOW = '\u0326';
    private static final char CEDILLA = '\u0327';
    private static final char OGONEK = '\u0328';

    /** Every accent that can be put on a letter. */
    public static final String MARKS = ABOVE + COMMA_BELOW + CEDILLA + OGONEK;

    /** The same accents as characters of their own; there is none for the comma. */
    public static final String SPACING_MARKS = "`´ˆ˜¯˘˙¨˚˝ˇ,¸˛";

    private final IntFunction<@Nullable Bitmap> glyphs;
    private final int xHeight;

    /** @param glyphs the letters and the combining accents, each as a whole cell */
    public Composer(IntFunction<@Nullable Bitmap> glyphs, int xHeight) {
        this.glyphs = glyphs;
        this.xHeight = xHeight;
    }

    /** A letter followed by its accents, or an empty string if the character is not made of such parts. */
    public static String partsOf(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        for (int i = 1; i < parts.length(); i++) {
            if (MARKS.indexOf(parts.charAt(i)) < 0) {
                return "";
            }
        }
        return parts.length() > 1 && Character.isLetter(parts.charAt(0)) ? parts : "";
    }

    public static boolean isAbove(int mark) {
        return ABOVE.indexOf(mark) >= 0;
    }

    public @Nullable Bitmap compose(int character) {
        String parts = partsOf(character);
        Bitmap letter = parts.isEmpty() ? null : glyphs.apply(parts.charAt(0));
        if (letter == null || letter.isBlank()) {
            return null;
        }
        if ("ijіј".indexOf(parts.charAt(0)) >= 0 && isAbove(parts.charAt(parts.length() - 1))) {
            letter = dotless(letter);
        }
        for (int i = 1; i < parts.length(); i++) {
            int mark = usualForm(character, parts.charAt(i));
            Bitmap accent = glyphs.apply(mark);
            if (accent == null || accent.isBlank()) {
                return null;
            }
            letter = isAbove(mark) ? above(letter, trimmed(accent)) : below(letter, trimmed(accent), mark);
        }
        return letter;
    }

    /** Latvian letters decompose to a cedilla but are written with a comma, which on a g stands above. */
    private static int usualForm(int character, char mark) {
        if (character == 'ģ') {
            return '\u0301';
        }
        return "ĢĶķĻļŅņŖŗ".indexOf(character) >= 0 ? COMMA_BELOW : mark;
    }

    private Bitmap above(Bitmap letter, Bitmap accent) {
        int gap = Math.max(1, letter.height() / 16);
        Bitmap lowered = letter;
        Span ink = Span.rowsOf(lowered);
        int lowest = Math.max(xHeight, 3);
        // A capital gives up the gap before it gives up its last row over the small letters.
        while (ink.length() > lowest && ink.from() < accent.height() + (ink.length() > lowest + 1 ? gap : 0)) {
            Bitmap shorter = Rows.without(lowered, Rows.dullest(lowered, new Span(ink.from() + 1, ink.to() - 1)));
            lowered = shorter.region(0, -1, letter.width(), letter.height());
            ink = Span.rowsOf(lowered);
        }
        return overlaid(lowered, accent, centred(letter, accent), Math.max(0, ink.from() - gap - accent.height()));
    }

    private static Bitmap below(Bitmap letter, Bitmap accent, int mark) {
        int left = mark == OGONEK ? Span.columnsOf(letter).to() - accent.width() : centred(letter, accent);
        int top = Span.rowsOf(letter).to() + (mark == COMMA_BELOW ? 1 : 0);
        return overlaid(letter, accent, Math.max(0, left), Math.min(top, letter.height() - accent.height()));
    }

    private static int centred(Bitmap letter, Bitmap accent) {
        Span ink = Span.columnsOf(letter);
        int left = Math.floorDiv(ink.from() + ink.to() - accent.width() + 1, 2);
        return Math.max(0, Math.min(left, letter.width() - accent.width()));
    }

    private static Bitmap dotless(Bitmap letter) {
        Span ink = Span.rowsOf(letter);
        for (int y = ink.from(); y < ink.to(); y++) {
            if (Rows.inkIn(letter, y) == 0) {
                int stem = y;
                return Bitmap.of(
                        letter.width(), letter.height(), (column, row) -> row > stem && letter.get(column, row));
            }
        }
        return letter;
    }

    private static Bitmap trimmed(Bitmap bitmap) {
        Span columns = Span.columnsOf(bitmap);
        Span rows = Span.rowsOf(bitmap);
        return bitmap.region(columns.from(), rows.from(), columns.length(), rows.length());
    }

    private static Bitmap overlaid(Bitmap letter, Bitmap accent, int left, int top) {
        return Bitmap.of(letter.width(), letter.height(), (x, y) -> letter.get(x, y) || accent.get(x - left, y - top));
    }
}
