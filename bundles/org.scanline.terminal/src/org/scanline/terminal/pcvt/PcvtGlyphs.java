package org.scanline.terminal.pcvt;

import org.scanline.terminal.Cells;
import org.scanline.terminal.internal.CodePage437;

/** What the glyphs of pcvt's own low and high fonts show, as Unicode. */
public final class PcvtGlyphs {

    private static final String LOW = CodePage437.CHARACTERS.replace('\0', ' ');
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int FIRST_C1_NUMBER = 0x20;
    private static final int FIRST_SYMBOL = 0x40;
    private static final int REPLACEMENT = 0xFFFD;
    private static final String SYMBOLS = "ρψ∂λιηεχ∨∧∪⊃⊂γΞΨΠ⇒⇔ΛΘ≃∇Δ∝∴∫╱╲∠⦢⎨"
            + "⎬⎛⎝⎞⎠⎷ω¥ξýþðÞÝ×Ð¾¸´¯®‐¬¨≠⎽⎼─⎻⎺υø"
            + "œõãŸÛÚÙØŒÕÔÓÒÏÎÍÌËÊÈÃÂÁÀ¹·ζ³©¤κ⸮ ";

    private PcvtGlyphs() {}

    /** The character of a cell, whose attribute bit 3 chooses the high font if one is loaded. */
    public static int codePoint(char cell, boolean highFontLoaded) {
        int glyph = Cells.glyph(cell);
        return highFontLoaded && (cell & CharacterSet.HIGH_FONT) != 0 ? high(glyph) : low(glyph);
    }

    /** The character of a glyph of the low font, which is code page 437. */
    static int low(int glyph) {
        return LOW.charAt(glyph);
    }

    /** The character of a glyph of the high font; U+FFFD for the numbers of the C1 controls and for soft glyphs. */
    static int high(int glyph) {
        if (glyph < FIRST_C1_NUMBER) {
            return glyph == 0 ? '␤' : CONTROL_PICTURES + glyph;
        }
        int symbol = glyph - FIRST_SYMBOL;
        return symbol >= 0 && symbol < SYMBOLS.length() ? SYMBOLS.charAt(symbol) : REPLACEMENT;
    }
}
