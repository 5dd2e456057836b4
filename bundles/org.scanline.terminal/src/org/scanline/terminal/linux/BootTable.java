package org.scanline.terminal.linux;

import java.util.List;
import org.scanline.terminal.internal.CodePage437;

/** The Unicode table that the kernel starts with, and keeps for a font that brings none. */
final class BootTable {

    /** Each entry is a glyph's number followed by the further characters that it stands in for. */
    private static final List<String> LOOK_ALIKES = List.of(
            "\u0004◆",
            "\u000F¤",
            "\u0010►",
            "\u0011◄",
            "\"¨",
            "'´",
            ",¸",
            "-\u00AD",
            "AÀÁÂÃ",
            "C©",
            "DÐ",
            "EÈÊË",
            "IÌÍÎÏ",
            "K\u212A",
            "OÒÓÔÕ",
            "R®",
            "UÙÚÛ",
            "YÝ",
            "_⎽\uF804",
            "aã",
            "oõ",
            "x×",
            "yý",
            "|¦",
            "\u008F\u212B",
            "\u00E1β",
            "\u00E6\u03BC",
            "\u00E8Ø",
            "\u00EA\u2126",
            "\u00EBð",
            "\u00EDø",
            "\u00EE∈",
            "\u00FE\uFFFD");

    /** Each entry is a glyph plus one, so that 0 means that there is none. */
    private static final char[] GLYPHS = new char[Character.MAX_VALUE + 1];

    static {
        for (int glyph = 0; glyph < CodePage437.CHARACTERS.length(); glyph++) {
            GLYPHS[CodePage437.CHARACTERS.charAt(glyph)] = (char) (glyph + 1);
        }
        for (String entry : LOOK_ALIKES) {
            for (int at = 1; at < entry.length(); at++) {
                GLYPHS[entry.charAt(at)] = (char) (entry.charAt(0) + 1);
            }
        }
    }

    private BootTable() {}

    static int glyphOf(int codePoint) {
        return GLYPHS[codePoint] - 1;
    }
}
