package org.scanline.terminal.linux;

import java.util.function.IntUnaryOperator;

/** Finds the glyph for a character as the kernel does, fallbacks included. */
public final class GlyphTable {

    /** What a font's table answers for a character that it lacks. */
    public static final int NONE = -1;

    /** The most glyphs that the kernel accepts in a font. */
    public static final int KERNEL_GLYPHS = 512;

    /** The table of a console on which no font has been loaded: code page 437, with some look-alikes. */
    public static final GlyphTable BOOT = kernel(256, BootTable::glyphOf);

    /** The code point that names glyph 0 directly. */
    public static final int DIRECT = 0xF000;

    private static final int ASCII = 0x80;

    private final int size;
    private final IntUnaryOperator table;
    private final boolean limited;
    private final int blank;
    private final char[] ascii = new char[ASCII];

    private GlyphTable(int size, IntUnaryOperator table, boolean limited) {
        this.size = size;
        this.table = table;
        this.limited = limited;
        blank = limited ? ' ' : table.applyAsInt(' ');
        for (int code = ' '; code < ASCII; code++) {
            ascii[code] = (char) (glyphOf(code) & 0xFF);
        }
    }

    /**
     * The kernel's rules: nothing above U+FFFF is found, erased cells have glyph 32, and a byte that is not found is
     * taken as a glyph's number.
     *
     * @param table gives a code point's glyph, or {@link #NONE}
     */
    public static GlyphTable kernel(int size, IntUnaryOperator table) {
        return new GlyphTable(size, table, true);
    }

    /** For a font that the kernel could not load: it may have any number of glyphs, in any order. */
    public static GlyphTable unlimited(int size, IntUnaryOperator table) {
        return new GlyphTable(size, table, false);
    }

    /** The glyph for one of the {@link Characters}. Only an unlimited table can give {@link #NONE}: an empty cell. */
    public int glyphOf(int character) {
        if (character == Characters.BLANK) {
            return blank;
        }
        int glyph = find(character);
        if (glyph != NONE) {
            return glyph;
        }
        int question = lookUp('?');
        return question == NONE && limited ? '?' : question;
    }

    /** Whether the character ends up as a question mark, which is shown with its colours swapped. */
    boolean lacks(int character) {
        return Characters.text(character) >= ASCII && find(character) == NONE;
    }

    /** The low byte of the glyph of each printable ASCII character. */
    char[] ascii() {
        return ascii;
    }

    int blank() {
        return blank & 0xFF;
    }

    private int find(int character) {
        int glyph = lookUp(Characters.isSecondHalf(character) ? ' ' : Characters.shown(character));
        if (glyph != NONE) {
            return glyph;
        }
        int text = Characters.text(character);
        if (limited && (Characters.isTranslated(character) || text < ASCII)) {
            return text;
        }
        return text == ' ' ? NONE : lookUp(Characters.REPLACEMENT);
    }

    private int lookUp(int codePoint) {
        boolean direct = codePoint >= DIRECT && codePoint < DIRECT + KERNEL_GLYPHS;
        int glyph = limited && (direct || codePoint > Character.MAX_VALUE) ? NONE : table.applyAsInt(codePoint);
        if (glyph == NONE && direct) {
            glyph = codePoint - DIRECT;
        }
        return glyph < size ? glyph : NONE;
    }
}
