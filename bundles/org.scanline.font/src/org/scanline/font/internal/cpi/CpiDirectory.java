package org.scanline.font.internal.cpi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanline.font.Glyph;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.ByteReader;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Lists the screen fonts of a CPI or {@code .cp} file. */
final class CpiDirectory {
    private static final String FONT = "\u00FFFONT   ";
    private static final String FONT_NT = "\u00FFFONT.NT";
    private static final String DRFONT = "\u007FDRFONT ";
    private static final int DIRECTORY_OFFSET = 19;
    private static final int DEVICE_BYTES = 8;
    private static final int RESERVED_BYTES = 6;
    private static final int SCREEN = 1;
    private static final int PAGE_HEADER_BYTES = 40;
    private static final int MOST_FONTS = 4096;
    private static final int PARAGRAPH = 16;

    private final Source source;
    private final ByteReader in;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Long> pools = new ArrayList<>();
    private final List<Integer> poolStrides = new ArrayList<>();

    /**
     * One font.
     *
     * @param offset of its bitmaps, or of the pool that they are in
     * @param numbersOffset of the numbers of its bitmaps in the pool; 0 if they simply follow each other
     */
    record Entry(int codePage, String device, GlyphLayout layout, int count, long offset, int numbersOffset) {
        String label() {
            return ("cp" + codePage + " " + layout.width() + "x" + layout.height() + " " + device).strip();
        }

        Optional<CodePage> knownPage() {
            return CodePage.named("cp" + codePage);
        }

        List<Glyph> glyphs(Source source, Report report) throws FormatException {
            ByteReader bitmaps = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
            if (numbersOffset == 0) {
                bitmaps.seek(offset, "the bitmaps");
                return layout.read(bitmaps, count, report);
            }
            ByteReader numbers = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
            numbers.seek(numbersOffset, "the glyph numbers");
            List<Glyph> glyphs = new ArrayList<>();
            for (int slot = 0; slot < CodePage.SIZE; slot++) {
                bitmaps.seek(offset + (long) numbers.u16("the glyph numbers") * layout.size(), "a bitmap");
                glyphs.add(layout.read(bitmaps.bytes(layout.size(), "a bitmap"), 0));
            }
            return glyphs;
        }
    }

    private CpiDirectory(Source source) {
        this.source = source;
        this.in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
    }

    static boolean hasSignature(Source source) {
        return List.of(FONT, FONT_NT, DRFONT).contains(signature(source));
    }

    /** A page has no signature, but its entry has a usual size, is for a screen and leads to a font 8 pixels wide. */
    static boolean looksLikePage(Source source) {
        ByteBuffer head = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        return source.size() > PAGE_HEADER_BYTES
                && List.of(0x1A, 0x1C, 0x20).contains((int) head.getShort(0))
                && head.getShort(6) == SCREEN
                && head.get(35) == Byte.SIZE;
    }

    static List<Entry> read(Source source, boolean single) throws FormatException {
        CpiDirectory directory = new CpiDirectory(source);
        if (single) {
            directory.readPage(false, false);
        } else {
            directory.readAll();
        }
        if (directory.entries.isEmpty()) {
            throw source.error(Place.NOWHERE, "the file has no screen font; those for printers cannot be read");
        }
        return directory.entries;
    }

    private static String signature(Source source) {
        return new String(source.bytes(), 0, Math.min(FONT.length(), source.size()), StandardCharsets.ISO_8859_1);
    }

    private void readAll() throws FormatException {
        if (!hasSignature(source)) {
            throw in.error(
                    FileNames.suffix(source.name()).equals("cpx")
                            ? "a CPX file is a packed program; unpack it with 'upx -d' and take out its CPI file"
                            : "this is not a CPI file: it starts with none of FONT, FONT.NT and DRFONT");
        }
        in.skip(DIRECTORY_OFFSET, "the header");
        long directory = in.u32("the header");
        if (signature(source).equals(DRFONT)) {
            int count = in.u8("the number of sizes");
            for (int pool = 0; pool < count; pool++) {
                poolStrides.add(in.u8("the bytes per glyph"));
            }
            for (int pool = 0; pool < count; pool++) {
                pools.add(in.u32("the offset of the bitmaps"));
            }
        }
        seek(directory, "the directory");
        for (int left = in.u16("the number of code pages"); left > 0; left--) {
            long next = readPage(true, signature(source).equals(FONT_NT));
            if (left > 1) {
                seek(next, "the next code page");
            }
        }
    }

    /** Returns the offset of the next entry. */
    private long readPage(boolean followOffsets, boolean relative) throws FormatException {
        long base = relative ? in.position() : 0;
        in.skip(Short.BYTES, "a code page's entry");
        long next = base + in.u32("the offset of the next code page");
        int deviceType = in.u16("the device type");
        String device =
                new String(in.bytes(DEVICE_BYTES, "the device"), StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        int codePage = in.u16("the code page");
        in.skip(RESERVED_BYTES, "a code page's entry");
        long info = base + in.u32("the offset of the fonts");
        if (deviceType == SCREEN) {
            if (followOffsets) {
                seek(info, "a code page's fonts");
            }
            readFonts(codePage, device);
        }
        return next;
    }

    private void readFonts(int codePage, String device) throws FormatException {
        in.skip(Short.BYTES, "the version");
        int fonts = in.u16("the number of fonts");
        in.skip(Short.BYTES, "the size of the fonts");
        boolean pooled = signature(source).equals(DRFONT);
        int numbersOffset = in.position() + fonts * RESERVED_BYTES;
        if (entries.size() + fonts > MOST_FONTS || pooled && fonts > pools.size()) {
            throw in.error("a code page cannot have " + fonts + " fonts here");
        }
        for (int font = 0; font < fonts; font++) {
            Place place = Place.offset(in.position());
            int height = in.u8("the height");
            int width = in.u8("the width");
            Sizes.checkCell(width, height, source, place);
            in.skip(Short.BYTES, "a font's header");
            int count = in.u16("the number of glyphs");
            Sizes.checkCount(count, source, place);
            GlyphLayout layout = GlyphLayout.packed(width, height);
            if (pooled) {
                GlyphLayout spaced = GlyphLayout.spaced(width, height, Math.max(layout.size(), poolStrides.get(font)));
                entries.add(new Entry(codePage, device, spaced, count, pools.get(font), numbersOffset));
            } else {
                entries.add(new Entry(codePage, device, layout, count, in.position(), 0));
                in.skip((long) count * layout.size(), Prose.count(count, "glyph"));
            }
        }
    }

    /** Some files store offsets as a segment and an offset in it. */
    private void seek(long offset, String what) throws FormatException {
        long flat = (offset >> Short.SIZE) * PARAGRAPH + (offset & 0xFFFF);
        in.seek(offset > source.size() && flat <= source.size() ? flat : offset, what);
    }
}
