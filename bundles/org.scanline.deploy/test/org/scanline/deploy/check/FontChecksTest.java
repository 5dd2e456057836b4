package org.scanline.deploy.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.deploy.TargetSystem.DRAGONFLY;
import static org.scanline.deploy.TargetSystem.FREEBSD_VT;
import static org.scanline.deploy.TargetSystem.LINUX;
import static org.scanline.deploy.TargetSystem.LINUX_VGA;
import static org.scanline.deploy.TargetSystem.OPENBSD_PCVT;
import static org.scanline.formats.Severity.ERROR;
import static org.scanline.formats.Severity.INFO;
import static org.scanline.formats.Severity.WARNING;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Coverage;
import org.scanline.font.design.Fit;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;

class FontChecksTest {
    private static final BitmapFont RAW = BuiltInFonts.cp437(16);
    private static final BitmapFont PSF = RAW.withTable();
    private static final Bitmap SOLID = Bitmap.of(8, 16, (x, y) -> true);

    @Test
    void theBuiltInFontsPassOnTheirSystems() {
        for (int height : BuiltInFonts.HEIGHTS) {
            check(BuiltInFonts.pcvtLow(height), OPENBSD_PCVT).assertQuiet();
            check(BuiltInFonts.pcvtHigh(height), OPENBSD_PCVT).assertQuiet();
            check(BuiltInFonts.cp437(height).withTable(), LINUX_VGA).assertQuiet();
            check(BuiltInFonts.unicode(height), FREEBSD_VT).assertQuiet();
        }
        check(RAW, DRAGONFLY).assertQuiet();
    }

    @Test
    void aSizeThatTheLoaderRefuses() {
        check(BuiltInFonts.cp437(10), DRAGONFLY).assertFires(ERROR, "font-size");
        check(BitmapFont.blank(9, 16, 256), LINUX_VGA).assertFires(ERROR, "font-size");
        check(BitmapFont.blank(9, 16, 256), LINUX).assertQuiet("font-size");
        check(BitmapFont.blank(65, 16, 256), LINUX).assertFires(ERROR, "font-size");
    }

    @Test
    void aSizeForNewKernelsOnly() {
        check(BitmapFont.blank(32, 64, 256), LINUX).assertFires(WARNING, "needs-newer-system");
        check(BitmapFont.blank(16, 32, 512), LINUX).assertQuiet("needs-newer-system");
    }

    @Test
    void tooFewGlyphsArePadded() {
        BitmapFont ascii = PSF.withGlyphs(PSF.glyphs().subList(0, 128));
        assertFixes(ascii, LINUX, ERROR, "glyph-count");
        assertEquals(
                List.of(),
                check(BuiltInFonts.unicode(16), LINUX)
                        .assertFires(ERROR, "glyph-count")
                        .fixes());
    }

    @Test
    void vtCountsDifferentCells() {
        List<Glyph> different = IntStream.range(0, 1100)
                .mapToObj(n -> Glyph.of(Bitmap.blank(128, 128).with(n % 128, n / 128, true), 0x100 + n))
                .toList();
        check(BitmapFont.of(128, 128, different), FREEBSD_VT).assertFires(ERROR, "glyph-count");
        check(BitmapFont.blank(128, 128, 1100), FREEBSD_VT).assertQuiet("glyph-count");
    }

    @Test
    void coloursLostTo512Glyphs() {
        check(Fit.of(PSF, 512, List.of()).font(), LINUX_VGA).assertFires(WARNING, "colours-lost");
        check(Fit.of(PSF, 512, List.of()).font(), LINUX).assertFires(INFO, "colours-lost");
        check(Fit.of(PSF, 512, List.of()).font(), FREEBSD_VT).assertQuiet("colours-lost");
    }

    @Test
    void wideGlyphs() {
        BitmapFont font = PSF.withBitmap(1, Bitmap.blank(16, 16));
        assertEquals(
                List.of(new Location.Slot(1)),
                check(font, LINUX).assertFires(WARNING, "wide-glyphs").locations());
        check(font, FREEBSD_VT).assertQuiet("wide-glyphs");
    }

    @Test
    void inkInTheBlankSlotIsClearedOrMovedAway() {
        assertEquals(RAW, assertFixes(RAW.withBitmap(' ', SOLID), DRAGONFLY, WARNING, "ink-in-blank"));
        assertEquals(PSF, assertFixes(swapped(PSF, ' ', 1), LINUX, WARNING, "ink-in-blank"));
    }

    @Test
    void asciiIsMovedIntoPlace() {
        BitmapFont shuffled = swapped(swapped(PSF, 'a', 'b'), 'b', 0x90);
        assertEquals(PSF, assertFixes(shuffled, LINUX, WARNING, "ascii-out-of-place"));
        check(shuffled, FREEBSD_VT).assertQuiet();
    }

    @Test
    void missingAsciiIsSupplied() {
        assertEquals(RAW, assertFixes(RAW.withBitmap('q', Bitmap.blank(8, 16)), DRAGONFLY, WARNING, "ascii-missing"));
    }

    @Test
    void aTableIsAddedFromTheCodePage() {
        assertEquals(PSF, assertFixes(RAW, LINUX, WARNING, "no-unicode-table"));
    }

    @Test
    void tableEntriesThatLinuxCannotHold() {
        BitmapFont font = PSF.with(1, Glyph.of(SOLID, 0x1F600).withSequences(List.of("a\u0301")));
        check(font, LINUX).assertFires(WARNING, "table-beyond-16-bits");
        check(font, LINUX).assertFires(INFO, "table-sequences");
        check(font, FREEBSD_VT).assertQuiet();
    }

    @Test
    void linesAreMovedToWhereTheyJoin() {
        BitmapFont font = swapped(PSF, 0xC4, 0x80);
        assertEquals(PSF, assertFixes(font, LINUX_VGA, WARNING, "lines-outside-c0-df"));
        check(font, LINUX).assertQuiet();
        check(swapped(PSF, 0xDB, 0x80), LINUX_VGA).assertFires(INFO, "lines-outside-c0-df");
    }

    @Test
    void lettersAreMovedFromWhereTheySmear() {
        assertFixes(PSF.with(0xD9, Glyph.of(SOLID, 'Щ')), LINUX_VGA, WARNING, "ninth-column-smear");
        check(PSF.with(0xD9, Glyph.of(SOLID, 'ب')), LINUX_VGA).assertQuiet();
        check(PSF.with(0x80, Glyph.of(SOLID, 'Щ')), LINUX_VGA).assertQuiet();
    }

    @Test
    void aCornerThatMissesItsLinesIsRedrawn() {
        BitmapFont font = PSF.withBitmap(0xDA, PSF.glyph(0xDA).bitmap().region(0, 2, 8, 16));
        assertEquals(
                List.of(new Location.Slot(0xDA)),
                check(font, LINUX).assertFires(WARNING, "box-lines-apart").locations());
        assertEquals(PSF, assertFixes(font, LINUX, WARNING, "box-lines-apart"));
    }

    @Test
    void aFontOfAnUnknownCodePageIsNotTakenForBrokenLines() {
        check(BuiltInFonts.of(CodePage.LATIN_1, 16).withCodePage(CodePage.CP437), DRAGONFLY)
                .assertQuiet();
    }

    @Test
    void aVariantWithLettersInPlaceOfTheMixedLinesIsNotTakenForBrokenOnes() {
        check(BuiltInFonts.of(CodePage.named("cp850").orElseThrow(), 16).withCodePage(CodePage.CP437), DRAGONFLY)
                .assertQuiet("box-lines-apart");
        check(RAW.withBitmap(0xDA, RAW.glyph('A').bitmap()), DRAGONFLY).assertFires(WARNING, "box-lines-apart");
    }

    @Test
    void lettersUnderTheMousePointer() {
        check(BuiltInFonts.of(CodePage.LATIN_1, 16), DRAGONFLY).assertFires(INFO, "mouse-overwrites-letters");
        check(BuiltInFonts.of(CodePage.LATIN_1, 16), OPENBSD_PCVT).assertQuiet();
    }

    @Test
    void anotherFormatUnderTheExpectedSuffix() throws FormatException {
        byte[] psf = bytes(FontFormats.PSF);
        Findings findings = check("font.fnt", psf, Checker.DEFAULT.forTarget(DRAGONFLY));
        findings.assertFires(ERROR, "font-format");
        findings.assertFires(WARNING, "wrong-suffix");
        check("font.fnt", bytes(FontFormats.VFNT), Checker.DEFAULT.forTarget(DRAGONFLY))
                .assertFires(ERROR, "font-format");
        check("font.psf", psf, Checker.DEFAULT.forTarget(LINUX)).assertQuiet();
    }

    @Test
    void aSourceFormatIsRefusedOnlyForAChosenTarget() throws FormatException {
        check("font.bdf", bytes(FontFormats.BDF), Checker.DEFAULT).assertQuiet("font-format");
        check("font.bdf", bytes(FontFormats.BDF), Checker.DEFAULT.forTarget(LINUX))
                .assertFires(ERROR, "font-format");
    }

    @Test
    void setfontWantsNothingAfterTheFont() throws FormatException {
        byte[] clean = bytes(FontFormats.PSF);
        byte[] longer = Arrays.copyOf(clean, clean.length + 3);
        check("font.psf", longer, Checker.DEFAULT.forTarget(LINUX)).assertFires(ERROR, "font-format");
        check("font.psf", clean, Checker.DEFAULT.forTarget(LINUX)).assertQuiet("font-format");
    }

    @Test
    void onlySomeLoadersUnpack() throws FormatException {
        byte[] packed = Packing.gzip().pack(bytes(FontFormats.RAW));
        check("font.fnt.gz", packed, Checker.DEFAULT.forTarget(DRAGONFLY)).assertFires(ERROR, "font-format");
        check("font.fnt.gz", packed, Checker.DEFAULT.forTarget(LINUX)).assertQuiet("font-format");
    }

    @Test
    void aUnicodeTableByItselfIsRead() throws FormatException {
        byte[] table = "0x20-0x7E idem\n0x80 U+00C7 U+0106\n".getBytes(StandardCharsets.US_ASCII);
        check("pc.sfm", table, Checker.DEFAULT).assertQuiet();
        check("pc.uni", Arrays.copyOf(table, 12), Checker.DEFAULT).assertFires(ERROR, "unreadable");
    }

    @Test
    void damagedFiles() throws FormatException {
        byte[] psf = bytes(FontFormats.PSF);
        check("font.psf", Arrays.copyOf(psf, psf.length + 1), Checker.DEFAULT).assertFires(ERROR, "font-format");
        check("font.psf", Arrays.copyOf(psf, psf.length + 1), Checker.DEFAULT.forTarget(FREEBSD_VT))
                .assertFires(INFO, "irregular-file");
        check("font.psf", Arrays.copyOf(psf, 100), Checker.DEFAULT).assertFires(ERROR, "unreadable");
        check("font.psf", new byte[0], Checker.DEFAULT).assertFires(ERROR, "unreadable");
    }

    @Test
    void charactersOfATextAreComposed() throws FormatException {
        byte[] psf = bytes(FontFormats.PSF);
        check("font.psf", psf, Checker.DEFAULT.withText("\u001B]0;ж\u0007café")).assertQuiet();
        Finding finding =
                check("font.psf", psf, Checker.DEFAULT.withText("kůň")).assertFires(WARNING, "text-not-shown");
        assertTrue(Coverage.ofText(finding.fixes().get(0).applyTo(PSF), "kůň").isComplete());
    }

    /** The rule fires, and is quiet after its first quick fix. */
    private static BitmapFont assertFixes(BitmapFont font, TargetSystem target, Severity severity, String rule) {
        BitmapFont fixed =
                check(font, target).assertFires(severity, rule).fixes().get(0).applyTo(font);
        check(fixed, target).assertQuiet(rule);
        return fixed;
    }

    private static Findings check(BitmapFont font, TargetSystem target) {
        Format<BitmapFont> format =
                FontFormats.ALL.byId(target.fonts().formats().get(0)).orElseThrow();
        return new Findings(
                Checker.DEFAULT.forTarget(target).check("font", new Loaded<>(font, format, Packing.NONE, List.of())));
    }

    private static Findings check(String name, byte[] file, Checker checker) throws FormatException {
        return new Findings(checker.check(Source.of(name, file)));
    }

    private static byte[] bytes(Format<BitmapFont> format) throws FormatException {
        return format.write(PSF, Options.NONE, new Report("font"));
    }

    private static BitmapFont swapped(BitmapFont font, int one, int other) {
        return font.with(one, font.glyph(other)).with(other, font.glyph(one));
    }
}
