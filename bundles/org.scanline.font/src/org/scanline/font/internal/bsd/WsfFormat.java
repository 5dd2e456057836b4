package org.scanline.font.internal.bsd;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.FontFormat;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Sizes;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.ByteReader;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** The fonts that NetBSD's wsfontload takes: a header of 100 bytes, and the bitmaps of consecutive codes. */
public final class WsfFormat extends FontFormat {
    private static final String SIGNATURE = "WSFT";
    private static final int NAME_BYTES = 64;
    private static final int HEADER_BYTES = 100;
    private static final int LEFT_TO_RIGHT = 1;
    private static final int RIGHT_TO_LEFT = 2;

    /** By their numbers; pcvt's own order is no code page. */
    private static final List<String> ENCODINGS =
            List.of("iso-8859-1", "cp437", "pcvt", "iso-8859-7", "iso-8859-2", "koi8-r");

    /** The name field is kept whole, as Latin-1, since it may have bytes after its NUL. */
    private record Details(
            String nameField, int first, int encoding, GlyphLayout layout, int bitOrder, int byteOrder, Surplus after)
            implements Origin {
        @Override
        public boolean hasSlots() {
            return true;
        }

        @Override
        public List<String> extras() {
            return Surplus.extras(after);
        }
    }

    public WsfFormat() {
        super("wsf", "NetBSD wscons font", "wsf");
    }

    @Override
    public Match recognises(Source source) {
        return source.startsWith('W', 'S', 'F', 'T') ? Match.CERTAIN : byNameOnly(source);
    }

    @Override
    public BitmapFont read(Source source, Report report) throws FormatException {
        ByteReader in = new ByteReader(source, ByteOrder.LITTLE_ENDIAN);
        if (recognises(source) != Match.CERTAIN) {
            throw in.error("this is not a wscons font: it does not start with " + SIGNATURE);
        }
        in.require(HEADER_BYTES, "the header");
        in.skip(SIGNATURE.length(), "the signature");
        String nameField = new String(in.bytes(NAME_BYTES, "the name"), StandardCharsets.ISO_8859_1);
        Place countPlace = Place.offset(in.position());
        long first = in.u32("the first character");
        long count = in.u32("the number of characters");
        Sizes.checkCount(count, source, countPlace);
        Sizes.checkCount(first + count, source, countPlace);
        int encoding = in.i32("the encoding");
        Place cellPlace = Place.offset(in.position());
        long width = in.u32("the width");
        long height = in.u32("the height");
        Sizes.checkCell(width, height, source, cellPlace);
        long stride = in.u32("the stride");
        if (stride < Bitmap.strideOf((int) width) || stride > Limits.CELL_PIXELS) {
            throw source.error(cellPlace, "a row of " + width + " pixels cannot have " + stride + " bytes");
        }
        int bitOrder = in.i32("the bit order");
        int byteOrder = in.i32("the byte order");
        GlyphLayout layout = new GlyphLayout(
                (int) width,
                (int) height,
                (int) stride,
                (int) (stride * height),
                bitOrder == RIGHT_TO_LEFT,
                byteOrder == RIGHT_TO_LEFT,
                false);
        List<Glyph> glyphs =
                new ArrayList<>(Collections.nCopies((int) first, Absent.glyph(layout.width(), layout.height())));
        glyphs.addAll(layout.read(in, (int) count, report));
        Details details =
                new Details(nameField, (int) first, encoding, layout, bitOrder, byteOrder, Surplus.atEnd(in, report));
        BitmapFont font = BitmapFont.of(layout.width(), layout.height(), glyphs)
                .withName(nameIn(nameField))
                .withDetails(details);
        return pageOf(encoding).map(font::withCodePage).orElse(font);
    }

    @Override
    public byte[] write(BitmapFont value, Options options, Report report) throws FormatException {
        BitmapFont font = arranged(value, options, report);
        Losses.allBut(EnumSet.of(Feature.NAME, Feature.SLOTS, Feature.UNMAPPED_GLYPHS), Details.class, font, report);
        Optional<Details> file = font.details(Details.class);
        GlyphLayout packed = GlyphLayout.packed(font.width(), font.height());
        GlyphLayout layout = file.map(old -> old.layout().orPackedFor(font)).orElse(packed);
        Optional<Details> sameLayout = file.filter(old -> old.layout().equals(layout));
        int first = 0;
        while (first < Math.min(file.map(Details::first).orElse(0), font.size() - 1)
                && font.glyph(first).bitmap().isBlank()) {
            first++;
        }
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put(SIGNATURE.getBytes(StandardCharsets.US_ASCII)).put(nameField(font, report));
        header.putInt(first).putInt(font.size() - first).putInt(encoding(font, report));
        header.putInt(font.width()).putInt(font.height()).putInt(layout.stride());
        header.putInt(sameLayout.map(Details::bitOrder).orElse(LEFT_TO_RIGHT));
        header.putInt(sameLayout.map(Details::byteOrder).orElse(LEFT_TO_RIGHT));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.array());
        layout.write(font.glyphs().subList(first, font.size()), font.size() - first, out);
        file.ifPresent(old -> old.after().writeTo(out));
        return out.toByteArray();
    }

    /** The header must name an encoding, so a font with a table is put into the order of one. */
    private static BitmapFont arranged(BitmapFont font, Options options, Report report) throws FormatException {
        BitmapFont arranged = Arrangement.byCodePage(font, Details.class, options, report);
        if (!arranged.hasTable()
                || arranged.codePage().isPresent()
                || font.details(Details.class).isPresent()) {
            return arranged;
        }
        CodePage best = CodePage.LATIN_1;
        for (int encoding = 0; encoding < ENCODINGS.size(); encoding++) {
            CodePage page = pageOf(encoding).orElse(best);
            best = lacking(font, page) < lacking(font, best) ? page : best;
        }
        return Arrangement.inOrderOf(best, font, report);
    }

    private static long lacking(BitmapFont font, CodePage page) {
        return IntStream.range(0, CodePage.SIZE)
                .map(page::picture)
                .filter(character -> character != CodePage.NONE && font.slotOf(character) == BitmapFont.NO_SLOT)
                .count();
    }

    private static int encoding(BitmapFont font, Report report) {
        Optional<CodePage> page = font.codePage();
        if (page.isEmpty()) {
            return font.details(Details.class).map(Details::encoding).orElse(0);
        }
        int known = ENCODINGS.indexOf(page.get().name());
        if (known < 0) {
            report.lose("the name of the code page, " + page.get() + ", which wscons does not know");
        }
        return Math.max(0, known);
    }

    private static byte[] nameField(BitmapFont font, Report report) {
        String field = font.details(Details.class)
                .map(Details::nameField)
                .filter(old -> nameIn(old).equals(font.name()))
                .orElseGet(() -> font.name().substring(0, Math.min(font.name().length(), NAME_BYTES - 1)));
        byte[] bytes = Arrays.copyOf(field.getBytes(StandardCharsets.ISO_8859_1), NAME_BYTES);
        if (!nameIn(new String(bytes, StandardCharsets.ISO_8859_1)).equals(font.name())) {
            report.lose("what the font's name has beyond 63 characters of Latin-1");
        }
        return bytes;
    }

    private static String nameIn(String field) {
        return field.substring(0, (field + '\0').indexOf('\0'));
    }

    private static Optional<CodePage> pageOf(int encoding) {
        return encoding >= 0 && encoding < ENCODINGS.size()
                ? CodePage.named(ENCODINGS.get(encoding))
                : Optional.empty();
    }
}
