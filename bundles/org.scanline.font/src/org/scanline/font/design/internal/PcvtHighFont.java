package org.scanline.font.design.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

/** The layout of the second font, which pcvt's VT220 character sets expect. */
public final class PcvtHighFont {
    private static final int FIRST_C1 = 0x80;
    private static final int CONTROLS = 32;
    private static final String SYMBOLS = "ρψ∂λιηεχ∨∧∪⊃⊂γΞΨΠ⇒⇔ΛΘ≃∇Δ∝∴∫╱╲∠⦢⎨"
            + "⎬⎛⎝⎞⎠⎷ω¥ξýþðÞÝ×Ð¾¸´¯®‐¬¨≠⎽⎼─⎻⎺υø"
            + "œõãŸÛÚÙØŒÕÔÓÒÏÎÍÌËÊÈÃÂÁÀ¹·ζ³©¤κ⸮ ";

    private PcvtHighFont() {}

    public static List<Glyph> glyphs(Face face) {
        List<Glyph> glyphs = new ArrayList<>();
        for (int control = 0; control < CONTROLS; control++) {
            int picture = control == 0 ? '␤' : ControlPictures.FIRST + control;
            glyphs.add(Glyph.of(face.require(picture), picture));
        }
        for (int control = 0; control < CONTROLS; control++) {
            glyphs.add(Glyph.of(ControlPictures.spell(hex(FIRST_C1 + control), face.height())));
        }
        for (char symbol : SYMBOLS.toCharArray()) {
            glyphs.add(Glyph.of(face.require(symbol), symbol));
        }
        Glyph undefinedSoftGlyph = Glyph.of(face.require('⸮'));
        while (glyphs.size() < CodePage.SIZE) {
            glyphs.add(undefinedSoftGlyph);
        }
        return glyphs;
    }

    private static String hex(int code) {
        return Integer.toHexString(code).toUpperCase(Locale.ROOT);
    }
}
