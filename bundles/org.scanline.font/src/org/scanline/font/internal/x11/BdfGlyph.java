package org.scanline.font.internal.x11;

import java.util.List;
import java.util.OptionalInt;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Numbers;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Raster;

/** A glyph of a BDF or PCF file. */
final class BdfGlyph extends BoxedGlyph {
    /**
     * How the file spelt a glyph.
     *
     * @param head the lines from the glyph before through BITMAP
     * @param oddRows the lines after those through ENDCHAR, if they are not as the writer makes them; else empty
     * @param strayInk whether those rows have ink outside the glyph's box
     */
    record Spelling(String head, String oddRows, boolean strayInk) {}

    private final String name;
    private final List<Integer> characters;
    private final Spelling spelling;

    BdfGlyph(Raster raster, int code, Fitting fitting, String name, List<Integer> characters, Spelling spelling) {
        super(raster, code, fitting);
        this.name = isMereCode(name, code) ? "" : name;
        this.characters = characters;
        this.spelling = spelling;
    }

    String name() {
        return name;
    }

    List<Integer> characters() {
        return characters;
    }

    Spelling spelling() {
        return spelling;
    }

    @Override
    public boolean overflows() {
        return spelling.strayInk() || super.overflows();
    }

    @Override
    protected Glyph labelled(Glyph glyph) {
        return glyph.withCodePoints(characters).withName(name);
    }

    /** Every glyph must have a name, so many have one that only repeats the code. */
    private static boolean isMereCode(String name, int code) {
        if (name.startsWith("U+") || name.startsWith("uni")) {
            return spells(name.substring(name.startsWith("U+") ? 2 : 3), 16, code);
        }
        return name.startsWith("char") ? spells(name.substring("char".length()), 10, code) : name.equals("unencoded");
    }

    private static boolean spells(String digits, int radix, int code) {
        return Numbers.parse(digits, radix).equals(OptionalInt.of(code));
    }
}
