package org.scanline.font.design;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.internal.Span;
import org.scanline.formats.CodePage;

/** A TrueType or OpenType font, to be rasterised as the start of a bitmap font. No display is needed. */
public final class OutlineFont {
    private static final FontRenderContext MONOCHROME = new FontRenderContext(null, false, false);
    private static final float MEASURING_SIZE = 1000;

    /** The letters whose extent must fit the cell. */
    private static final String TALLEST = "bdgjpH(";

    private final Font font;

    static {
        // Without this AWT opens the display, and its toolkit does not get along with SWT's.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private OutlineFont(Font font) {
        this.font = font;
    }

    /** The names of the installed families; none if this Java has no font support. The first call can take seconds. */
    public static List<String> families() {
        try {
            return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT));
        } catch (LinkageError | InternalError | RuntimeException withoutFonts) {
            return List.of();
        }
    }

    /** One of {@link #families()}. */
    public static OutlineFont installed(String family, boolean bold) {
        return new OutlineFont(new Font(family, bold ? Font.BOLD : Font.PLAIN, 1));
    }

    public static OutlineFont read(Path file) throws IOException {
        try {
            return new OutlineFont(Font.createFont(Font.TRUETYPE_FONT, file.toFile()));
        } catch (FontFormatException e) {
            throw new IOException(file.getFileName() + " is not a TrueType or OpenType font", e);
        }
    }

    /** The 256 slots of a code page, with a table. Slots whose character the font lacks stay blank. */
    public BitmapFont rasterise(int width, int height, CodePage page) {
        BitmapFont drawn = rasterise(width, height, Characters.of(page));
        BitmapFont slots = BitmapFont.blank(width, height, CodePage.SIZE)
                .withCodePage(page)
                .withTable();
        return Merge.addTo(slots, drawn, Characters.of(page))
                .font()
                .withName(drawn.name())
                .withBaseline(drawn.baseline());
    }

    /**
     * Those of the characters that the font has, at the largest size that fits the cell. Lines, blocks and other
     * {@link Shapes} are generated, because outlines do not meet their neighbours exactly.
     */
    public BitmapFont rasterise(int width, int height, Collection<Integer> characters) {
        Font sized = sizedFor(width, height);
        Rectangle2D extent = sized.createGlyphVector(MONOCHROME, TALLEST).getPixelBounds(MONOCHROME, 0, 0);
        int spare = Math.max(0, height - (int) extent.getHeight());
        int baseline = Math.max(0, Math.min(height, (int) -extent.getY() + spare - spare / 3));
        Map<Integer, Bitmap> shapes = Shapes.drawFor(BitmapFont.blank(width, height, 0), characters);
        List<Glyph> glyphs = new ArrayList<>();
        for (int character : characters) {
            Bitmap shape = shapes.get(character);
            if (shape != null) {
                glyphs.add(Glyph.of(shape, character));
            } else if (sized.canDisplay(character)) {
                glyphs.add(Glyph.of(draw(sized, character, width, height, baseline), character));
            }
        }
        return BitmapFont.of(width, height, glyphs)
                .withName(font.getFamily(Locale.ROOT))
                .withBaseline(baseline);
    }

    private Font sizedFor(int width, int height) {
        Font large = font.deriveFont(MEASURING_SIZE);
        double advance = large.getStringBounds("H", MONOCHROME).getWidth();
        double extent =
                large.createGlyphVector(MONOCHROME, TALLEST).getVisualBounds().getHeight();
        double size = MEASURING_SIZE * Math.min((width + 0.4) / advance, height / extent);
        return font.deriveFont((float) Math.max(1, Math.floor(Math.min(size, 2 * height))));
    }

    /** Draws with room to spare, centres the advance in the cell, and moves ink that sticks out back in. */
    private static Bitmap draw(Font font, int character, int width, int height, int baseline) {
        String text = Character.toString(character);
        BufferedImage image = new BufferedImage(3 * width, 3 * height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
        graphics.setFont(font);
        int advance = (int) font.getStringBounds(text, MONOCHROME).getWidth();
        graphics.drawString(text, width + (width - advance) / 2, height + baseline);
        graphics.dispose();
        Bitmap large =
                Bitmap.of(3 * width, 3 * height, (x, y) -> image.getRaster().getSample(x, y, 0) > 0);
        return large.region(
                -Span.columnsOf(large).shiftWithin(-width, width),
                -Span.rowsOf(large).shiftWithin(-height, height),
                width,
                height);
    }
}
