package org.scanline.screenmap;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.scanline.formats.CodePage;

/**
 * A generated screen map, with the characters for which the font has no glyph.
 *
 * @param gaps in the order of their bytes
 */
public record Translation(ScreenMap map, List<Gap> gaps) {
    /** Pairs of a character and a stand-in that Unicode's decompositions do not give. */
    private static final String LOOK_ALIKES = "ØOøoĐDđdÐDðdŁLłlĦHħhŦTŧtıi×x¦|‘'’'‚,“\"”\"„\"‹<›>«<»>–-—-―-\u00AD-´'•·∙·"
            + "©c®r═─║│╔┌╗┐╚└╝┘╠├╣┤╦┬╩┴╬┼─-│|┌+┐+└+┘+├+┤+┬+┴+┼+";

    /**
     * A character without a glyph.
     *
     * @param code the byte that means it
     * @param substitute the slot that is shown instead: a look-alike, else the question mark
     */
    public record Gap(int code, int codePoint, int substitute) {}

    public Translation {
        gaps = List.copyOf(gaps);
    }

    /** The Unicode map for text in this code page. Bytes that it leaves undefined go straight to the font. */
    public static ScreenMap toUnicode(CodePage text) {
        return ScreenMap.ofCodePoints(
                code -> text.codePoint(code) == CodePage.NONE ? ScreenMap.DIRECT + code : text.codePoint(code));
    }

    /** The map that shows text in one code page on a font in another. */
    public static Translation between(CodePage text, CodePage font) {
        return toGlyphs(toUnicode(text), font);
    }

    /** Turns a Unicode map into one of slots, for a font in this code page. Control codes keep their own slots. */
    public static Translation toGlyphs(ScreenMap map, CodePage font) {
        Map<Integer, Integer> slots = new HashMap<>();
        for (int slot = CodePage.SIZE - 1; slot >= 0; slot--) {
            slots.put(font.picture(slot), slot);
        }
        return toGlyphs(map, character -> slots.getOrDefault(character, ScreenMap.NONE));
    }

    /** The same for any font: the function gives a character's slot below 256, or {@link ScreenMap#NONE}. */
    public static Translation toGlyphs(ScreenMap map, IntUnaryOperator slots) {
        List<Gap> gaps = new ArrayList<>();
        int[] glyphs = new int[ScreenMap.SIZE];
        for (int code = 0; code < ScreenMap.SIZE; code++) {
            int codePoint = map.codePoint(code);
            int direct = map.glyph(code);
            if (direct != ScreenMap.NONE && direct < ScreenMap.SIZE) {
                glyphs[code] = direct;
            } else if (Character.isISOControl(codePoint)) {
                glyphs[code] = code;
            } else if (slots.applyAsInt(codePoint) != ScreenMap.NONE) {
                glyphs[code] = slots.applyAsInt(codePoint);
            } else {
                glyphs[code] = substitute(codePoint, slots);
                gaps.add(new Gap(code, codePoint, glyphs[code]));
            }
        }
        return new Translation(ScreenMap.ofGlyphs(code -> glyphs[code]), gaps);
    }

    private static int substitute(int codePoint, IntUnaryOperator slots) {
        int simpler = simpler(codePoint);
        if (simpler == codePoint) {
            return '?';
        }
        int slot = slots.applyAsInt(simpler);
        return slot == ScreenMap.NONE ? substitute(simpler, slots) : slot;
    }

    /** The character without its accent or ornament, or itself if it has none. */
    private static int simpler(int codePoint) {
        for (int pair = 0; pair < LOOK_ALIKES.length(); pair += 2) {
            if (LOOK_ALIKES.charAt(pair) == codePoint) {
                return LOOK_ALIKES.charAt(pair + 1);
            }
        }
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD);
        String base = parts.replaceAll("\\p{M}", "");
        boolean spacingAccent = base.isBlank() && parts.length() > 1;
        return base.length() == 1 && !spacingAccent ? base.charAt(0) : codePoint;
    }
}
