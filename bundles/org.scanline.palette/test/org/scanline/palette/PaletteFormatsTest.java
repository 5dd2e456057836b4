package org.scanline.palette;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

class PaletteFormatsTest {
    private static final int ODD = 0x104182;

    private static Source source(String text) throws FormatException {
        return Source.of("file", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Palette read(String text) throws FormatException {
        return PaletteFormats.ALL.read(source(text)).value();
    }

    private static byte[] write(Format<Palette> format, Palette palette) throws FormatException {
        return format.write(palette, Options.NONE, new Report("file"));
    }

    private static String edited(String text, TextColour colour, int rgb) throws FormatException {
        Loaded<Palette> loaded = PaletteFormats.ALL.read(source(text));
        return new String(write(loaded.format(), loaded.value().with(colour, rgb)), StandardCharsets.UTF_8);
    }

    private static String savedInto(String format, String text) throws FormatException {
        Palette palette = BuiltInPalettes.HIGH_CONTRAST.withOrigin(new Origin(format, source(text)));
        String saved =
                new String(write(PaletteFormats.ALL.byId(format).orElseThrow(), palette), StandardCharsets.UTF_8);
        assertArrayEquals(palette.entries(), read(saved).entries());
        return saved;
    }

    private static String refusal(String text) {
        return assertThrows(FormatException.class, () -> read(text)).getMessage();
    }

    /** Fits every format: six bits a channel, bright colours like the normal ones, and red where ANSI has it. */
    private static Palette sample(int seed) {
        int[] colours =
                new Random(seed).ints(16, 0, 1 << 24).map(Depth.VGA_DAC::shown).toArray();
        colours[1] = 0xAA0000;
        return Palette.of(
                colour -> colours[colour.ansi() > 8 && colour.ansi() < 15 ? colour.ansi() - 8 : colour.ansi()]);
    }

    private interface Check {
        void on(Format<Palette> format) throws Exception;
    }

    private static Stream<DynamicTest> everyFormat(Check check) {
        return PaletteFormats.ALL.all().stream()
                .map(format -> DynamicTest.dynamicTest(format.id(), () -> check.on(format)));
    }

    @TestFactory
    Stream<DynamicTest> aFileIsRecognisedReadBackAndSavedUnchanged() {
        return everyFormat(format -> {
            for (int seed = 0; seed < 10; seed++) {
                byte[] bytes = write(format, sample(seed));
                Loaded<Palette> loaded = PaletteFormats.ALL.read(Source.of("file", bytes));
                assertEquals(format, loaded.format());
                assertEquals(List.of(), loaded.warnings());
                assertArrayEquals(
                        sample(seed).entries(), Arrays.copyOf(loaded.value().entries(), 16));
                assertArrayEquals(bytes, write(format, loaded.value()));
                Palette other = loaded.value().withTextColours(sample(seed + 1));
                assertEquals(
                        other,
                        PaletteFormats.ALL
                                .read(Source.of("file", write(format, other)))
                                .value());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> windowsEncodingsAndBlankLinesChangeNothing() {
        return everyFormat(format -> {
            if (format.id().equals("vga")) {
                return;
            }
            String clean = new String(write(format, sample(1)), StandardCharsets.UTF_8).replace("\r", "");
            byte[] odd = ("\uFEFF\n" + clean.strip()).replace("\n", "\r\n\r\n").getBytes(StandardCharsets.UTF_16LE);
            Palette palette = PaletteFormats.ALL.read(Source.of("file", odd)).value();
            assertEquals(read(clean), palette);
            assertArrayEquals(odd, write(format, palette));
            Palette changed = palette.with(TextColour.WHITE, ODD);
            assertEquals(
                    changed,
                    PaletteFormats.ALL
                            .read(Source.of("file", write(format, changed)))
                            .value());
        });
    }

    @TestFactory
    Stream<DynamicTest> aDamagedFileIsRefusedOrSavesWhatWasEdited() {
        return everyFormat(format -> {
            Random random = new Random(7);
            byte[] whole = write(format, sample(2));
            for (int round = 0; round < 150; round++) {
                byte[] bytes = Arrays.copyOf(whole, round % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                bytes[random.nextInt(bytes.length)] = whole[random.nextInt(whole.length)];
                try {
                    Palette palette = format.read(Source.of("file", bytes), new Report("file"));
                    assertTrue(write(format, palette.withTextColours(sample(3))).length > 0);
                } catch (FormatException refused) {
                    assertTrue(refused.getMessage().startsWith("file"));
                }
            }
        });
    }

    @Test
    void loaderLinesKeepTheirNeighboursAndTheirSpelling() throws FormatException {
        String file = "zfs_load=\"YES\"\nkern.vt.color.1.rgb=\"10, 20, 30\" # red\nkern.vt.color.2.rgb=\"#12\"";
        assertEquals(BuiltInPalettes.FREEBSD_VT.named("").with(TextColour.RED, 0x0A141E), read(file));
        assertEquals(file.replace("20,", "99,"), edited(file, TextColour.RED, 0x0A631E));
        assertEquals(file + "\nkern.vt.color.4.rgb=\"#104182\"\n", edited(file, TextColour.BLUE, ODD));
        assertTrue(PaletteFormats.ALL
                .read(source(file))
                .warnings()
                .get(0)
                .toString()
                .startsWith("file:3:22: warning: vt ignores"));
    }

    @Test
    void kernelParametersAreFoundAndCompletedWithinALine() throws FormatException {
        String file = "# vt.default_red=9\nGRUB_CMDLINE_LINUX=\"quiet vt.default_blu=0x01,0x02 splash\"\n";
        assertEquals(0xAA0002, read(file).colour(TextColour.RED));
        String saved = edited(file, TextColour.RED, ODD);
        assertEquals(read(file).with(TextColour.RED, ODD), read(saved));
        assertTrue(saved.contains("quiet vt.default_blu=0x01,0x82,0,0,170,") && saved.endsWith(" splash\"\n"), saved);
    }

    @Test
    void aPaletteGoesIntoAFileThatHadNone() throws FormatException {
        assertTrue(savedInto("freebsd-vt", "kern.vty=vt\n").startsWith("kern.vty=vt\nkern.vt.color.0"));
        assertTrue(savedInto("xresources", "Xft.dpi: 96").startsWith("Xft.dpi: 96\n*.color0"));
        assertTrue(
                savedInto("linux-cmdline", "A=1\nGRUB_CMDLINE_LINUX=\"ro\"\n").contains("\"ro vt.default_red=0,"));
        assertTrue(savedInto("windows-terminal", "{\"a\": 1, \"schemes\": []}").startsWith("{\"a\": 1, "));
    }

    @Test
    void xresourcesFollowMacrosConditionsAndEverySpelling() throws FormatException {
        String file = """
                #define deep #102030
                #define night deep /* an alias */
                #ifdef glass
                *background: [90]red
                #else
                *background: [80]night
                #endif
                ! *color0: white
                URxvt.color1: #f80
                XTerm*color2: rgb:f/80/ffff
                *.color3: Dark Slate Grey
                *color4: #111122223333
                xclock*background: white
                *color16: nonsense
                """;
        Palette palette = read(file);
        assertEquals(0x102030, palette.background().orElseThrow());
        assertEquals(
                List.of(0, 0xF08000, 0xFF80FF, 0x2F4F4F, 0x112233),
                TextColour.ALL.stream().limit(5).map(palette::colour).toList());
        assertEquals(file.replace("#f80", "#104182"), edited(file, TextColour.RED, ODD));
        assertTrue(refusal("#define a a a\n*color0: a").startsWith("file:2:10: error: 'a' is not a colour"));
    }

    @Test
    void aSettingsFileOffersItsSchemesAndKeepsItsComments() throws FormatException {
        String file = """
                // settings
                { "url": "http://x/*,]", "size": 12, "schemes": [
                    { "name": "One", "red": "#F00", "purple": "#111111", }, /* next */
                    { "name": "Two", "red": "#222222" },
                ], }
                """;
        Loaded<Palette> loaded = PaletteFormats.ALL.read(source(file));
        assertEquals(
                List.of("One", "Two"),
                loaded.format().choices(source(file)).get(0).alternatives());
        assertEquals(file.replace("#F00", "#ABCDEF"), edited(file, TextColour.RED, 0xABCDEF));
        assertEquals(ODD, read(edited(file, TextColour.CYAN, ODD)).colour(TextColour.CYAN));
        Source second = source(file).with(Options.NONE.with(PaletteFormats.SCHEME, "Two"));
        assertEquals(0x222222, PaletteFormats.ALL.read(second).value().colour(TextColour.RED));
    }

    @Test
    void base16ValuesAreTextAndBrightColoursAreLost() throws FormatException {
        String file = "scheme: \uD83C\uDFA8\n" + "0123456789ABCDEF".replaceAll(".", "base0$0: 1e100$0 # role\n");
        assertEquals(0x1E1008, read(file).colour(TextColour.LIGHT_RED));
        assertEquals(file.replace("1e1008", "\"104182\""), edited(file, TextColour.RED, ODD));
        Report report = new Report("file");
        PaletteFormats.ALL.byId("base16").orElseThrow().write(Palette.VGA, Options.NONE, report);
        assertEquals(List.of("the bright colours 9 to 14, which base16 takes from 1 to 6"), report.losses());
    }

    @Test
    void base16BlamesTheNoBreakSpaceThatHidesAKey() {
        String file = "0123456789ABCDEF".replaceAll(".", "base0$0: \"1e100$0\"\n");
        String cause = "a no-break space (U+00A0) hides base00; use a plain space";
        assertEquals("file:1:1: error: " + cause, refusal(file.replace(" ", "\u00A0")));
        assertEquals("file:1:1: error: " + cause, refusal(file.replace("base", "\u00A0base")));
        assertTrue(refusal(file.replace("base00", "other")).endsWith("the scheme has no base00"));
    }

    @Test
    void itermConvertsDisplayP3AndExpandsNoEntity() throws FormatException {
        String file = """
                <plist><dict><!-- <real>1</real> --><key>Ansi 1 Color</key><dict>
                <key>Color Space</key><string>P3</string><key>Red Component</key><real>0.9175</real>
                <key>Green Component</key><real>0.2003</real><key>Blue Component</key><real>0.1386</real>
                </dict></dict></plist>""";
        assertEquals(0xFF0000, read(file).colour(TextColour.RED));
        assertEquals(ODD, read(edited(file, TextColour.RED, ODD)).colour(TextColour.RED));
        assertEquals(ODD, read(edited(file, TextColour.BLUE, ODD)).colour(TextColour.BLUE));
        assertTrue(refusal("<!DOCTYPE plist [<!ENTITY e \"1\">]>" + file).contains("entities are not expanded"));
        assertTrue(refusal("bplist00 Ansi 0 Color").contains("binary"));
    }

    @Test
    void sconAddressesTheDac() throws FormatException {
        Palette palette = read("scon -p 20,63,0,0 -p LightGray:1,2,3\n/usr/sbin/scon -p 6,0,63,0 # -p x\n");
        assertEquals(0xFF0000, palette.colour(TextColour.BROWN));
        assertEquals(0x04080C, palette.colour(TextColour.LIGHT_GREY));
        assertEquals(0x00FF00, palette.biosDac()[6]);
        assertEquals("file:1:9: error: unknown colour 'gren'; did you mean 'green'?", refusal("scon -p gren,1,2,3"));
    }

    @Test
    void aScriptIsReadWithoutBeingRun() throws FormatException {
        String file = "#!/bin/sh\n# echo -en '\\e]P1ffffff'\necho -en \"\\e]P1AA0001\\x1b]P2000000\"\nclear\n";
        assertEquals(Palette.VGA.with(TextColour.RED, 0xAA0001).with(TextColour.GREEN, 0), read(file));
        assertEquals(file.replace("000000", "000000\\x1b]PF104182"), edited(file, TextColour.WHITE, ODD));
    }

    @Test
    void aShortListGrowsAndItsOrderCanBeChosen() throws FormatException {
        String file = "JASC-PAL\r\n0100\r\n2\r\n0 0 0\r\n1 2 3";
        assertEquals(file.replace("\n2", "\n4") + "\r\n0 170 0\r\n16 65 130\r\n", edited(file, TextColour.BROWN, ODD));
        Source vga = source(file).with(Options.NONE.with(PaletteFormats.ORDER, "vga"));
        assertEquals(0x010203, PaletteFormats.ALL.read(vga).value().colour(TextColour.BLUE));
    }

    @Test
    void aNameStaysText() throws FormatException {
        for (String id : List.of("gpl", "base16", "windows-terminal")) {
            byte[] bytes =
                    write(PaletteFormats.ALL.byId(id).orElseThrow(), sample(1).named("a\"\n1 2 3: \\"));
            Palette back = PaletteFormats.ALL.read(Source.of("file", bytes)).value();
            assertArrayEquals(sample(1).entries(), back.entries());
            assertEquals("a\" 1 2 3: \\", back.name().replace('\n', ' '));
        }
    }

    @Test
    void errorsNameThePlaceAndTheCause() {
        assertEquals(
                "file:2:1: error: expected a number from 0 to 255, not '256'",
                refusal("0,".repeat(15) + "0\n256" + ",0".repeat(15) + "\n0" + ",0".repeat(15) + "\n"));
        assertEquals("file: error: the file sets no colours", refusal("JASC-PAL\n0100\n0"));
        assertTrue(refusal("{\"purple\":" + "[".repeat(100)).contains("nested more than"));
        assertTrue(refusal("base00: " + "[".repeat(100) + "]".repeat(100)).contains("nested more than"));
    }
}
