package org.scanline.font.design.internal;

import java.util.ArrayList;
import java.util.List;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

/** The layout of the second font, which pcvt's VT220 character sets expect. */
public final class PcvtHighFont {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int CONTROLS = 32;
    private static final String SYMBOLS = "ρψ∂λιηεχ∨∧∪⊃⊂γΞΨΠ⇒⇔ΛΘ≃∇Δ∝∴∫╱╲∠⦢⎨"
            + "⎬⎛⎝⎞⎠⎷ω¥ξýþðÞÝ×Ð¾¸´¯®‐¬¨≠⎽⎼─⎻⎺υø"
            + "œõãŸÛÚÙØŒÕÔÓÒÏÎÍÌËÊÈÃÂÁÀ¹·ζ³©¤κ⸮ ";

    private PcvtHighFont() {}

    public static List<Glyph> glyphs(Face face) {
        List<Glyph> glyphs = new ArrayList<>();
        for (int control = 0; control < CONTROLS; control++) {
            int picture = control == 0 ? '␤' : CONTROL_PICTURES + control;
            glyphs.add(Glyph.of(face.require(picture), picture));
        }
        for (int control = 0; control < CONTROLS; control++) {
            glyphs.add(Glyph.of(face.require(0x80 + control)));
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
}
