package org.scanline.keymap.internal.linux;

import java.util.List;
import java.util.Optional;
import org.scanline.formats.CodePage;

/**
 * What the bytes from 0x80 on mean after a {@code charset} line.
 *
 * @param upperHalf a character for each of them; a question mark where loadkeys has none
 */
record KmapCharset(String name, String upperHalf) {
    static final List<String> NAMES = List.of(("iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-7"
                    + " iso-8859-8 iso-8859-9 iso-8859-10 iso-8859-15 koi8-r koi8-u cp-1250 mazovia tis-620"
                    + " iso-10646-18 iso-ir-197 iso-ir-209")
            .split(" "));

    static final KmapCharset LATIN_1 = of(CodePage.LATIN_1);

    private static final int HALF = 0x80;
    private static final char UNDEFINED = '?';
    private static final String SAMI = "ČčĐđǤǥ§Ǧ©ǧ«Ǩ\u00ADǩŊ°ŋŠš´Ŧ¶·ŧŽž»ƷʒǮǯ";

    static KmapCharset of(CodePage page) {
        StringBuilder upperHalf = new StringBuilder();
        for (int code = HALF; code < CodePage.SIZE; code++) {
            int codePoint = page.codePoint(code);
            upperHalf.append(
                    codePoint == CodePage.NONE || Character.isISOControl(codePoint) ? UNDEFINED : (char) codePoint);
        }
        return new KmapCharset(page.name(), upperHalf.toString());
    }

    /** Takes one of {@link #NAMES}. The tables of loadkeys depart from the standards in a few places. */
    static KmapCharset named(String name) {
        KmapCharset charset =
                switch (name) {
                    case "koi8-r" -> standard("koi8-u");
                    case "cp-1250" -> standard("cp1250");
                    case "tis-620" -> standard("iso-8859-11");
                    case "iso-8859-8" -> standard(name).with(0xAF, "‾").with(0xFD, "??");
                    case "iso-8859-10" -> standard(name).with(0xBD, "—");
                    case "mazovia" ->
                        LATIN_1.with(0x86, "ą??????ć?ĄĘęł??Ć??Ś???Ł?ś?ŹŻóÓńŃźż")
                                .with(0xAF, "»")
                                .with(0xAE, "«")
                                .with(0xFF, "„");
                    case "iso-ir-197" -> LATIN_1.with(0xA1, SAMI);
                    case "iso-ir-209" ->
                        LATIN_1.with(0xA1, SAMI).with(0xAB, "Ȟ").with(0xBB, "ȟ");
                    case "iso-10646-18" -> ethiopic();
                    default -> standard(name);
                };
        return new KmapCharset(name, charset.upperHalf);
    }

    /** The character of a byte from 0x80 on, or {@link CodePage#NONE}. */
    int codePoint(int code) {
        char character = upperHalf.charAt(code - HALF);
        return character == UNDEFINED ? CodePage.NONE : character;
    }

    /** The byte of a character beyond ASCII. */
    Optional<Integer> code(int codePoint) {
        int index = upperHalf.indexOf(codePoint);
        return index < 0 ? Optional.empty() : Optional.of(HALF + index);
    }

    private static KmapCharset standard(String name) {
        return of(CodePage.named(name).orElseThrow());
    }

    private static KmapCharset ethiopic() {
        StringBuilder syllables = new StringBuilder();
        for (char syllable = 'ሀ'; syllable <= 'በ'; syllable++) {
            syllables.append(Character.isDefined(syllable) ? syllable : UNDEFINED);
        }
        return LATIN_1.with(CodePage.SIZE - syllables.length(), syllables.toString());
    }

    private KmapCharset with(int firstCode, String characters) {
        int start = firstCode - HALF;
        return new KmapCharset(
                name,
                new StringBuilder(upperHalf)
                        .replace(start, start + characters.length(), characters)
                        .toString());
    }
}
