package org.scanline.font.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.internal.Face;
import org.scanline.font.design.internal.PcvtHighFont;
import org.scanline.formats.CodePage;

/**
 * The Scanline family, 8 pixels wide. Each font is made on first use and then kept. A height that is not one of
 * {@link #HEIGHTS} is an {@link IllegalArgumentException}.
 */
public final class BuiltInFonts {
    public static final int WIDTH = Face.WIDTH;
    public static final List<Integer> HEIGHTS = List.of(16, 14, 10, 8);

    private static final int REPLACEMENT = 0xFFFD;
    private static final Map<String, BitmapFont> MADE = new ConcurrentHashMap<>();

    private BuiltInFonts() {}

    /** Code page 437, which stands in for an adapter's ROM font. */
    public static BitmapFont cp437(int height) {
        return of(CodePage.CP437, height);
    }

    /** The 256 slots of a code page, without a table. A character that the family lacks is drawn as U+FFFD. */
    public static BitmapFont of(CodePage page, int height) {
        return MADE.computeIfAbsent(page.name() + "/" + height, key -> {
            Face face = Face.of(height);
            List<Glyph> glyphs = new ArrayList<>();
            for (int slot = 0; slot < CodePage.SIZE; slot++) {
                int character = page.picture(slot);
                Bitmap bitmap = face.draw(character == CodePage.NONE ? ' ' : character);
                glyphs.add(Glyph.of(bitmap == null ? face.require(REPLACEMENT) : bitmap));
            }
            return named(face, glyphs).withCodePage(page);
        });
    }

    /** Every character of the family, with a Unicode table. The first 256 slots are those of code page 437. */
    public static BitmapFont unicode(int height) {
        return MADE.computeIfAbsent("unicode/" + height, key -> {
            Face face = Face.of(height);
            List<Glyph> glyphs = new ArrayList<>();
            for (int character : face.repertoire()) {
                glyphs.add(Glyph.of(face.require(character), character));
            }
            BitmapFont font = named(face, glyphs);
            return font.withDefaultSlot(font.slotOf(REPLACEMENT));
        });
    }

    /** pcvt's low font, which is code page 437. */
    public static BitmapFont pcvtLow(int height) {
        return cp437(height);
    }

    /** pcvt's high font: 256 slots of control names, technical symbols, accented letters and soft glyphs. */
    public static BitmapFont pcvtHigh(int height) {
        return MADE.computeIfAbsent("pcvt/" + height, key -> {
            Face face = Face.of(height);
            return named(face, PcvtHighFont.glyphs(face));
        });
    }

    private static BitmapFont named(Face face, List<Glyph> glyphs) {
        return BitmapFont.of(WIDTH, face.height(), glyphs).withName("Scanline").withBaseline(face.baseline());
    }
}
