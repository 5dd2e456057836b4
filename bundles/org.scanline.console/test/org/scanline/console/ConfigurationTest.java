package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

class ConfigurationTest {
    private static final String SAMPLE = """
            # My console
            driver  = "syscons"   # as on the server
            font = ["a.fnt", "fonts/b.fnt"]

            [options]
            SC_HISTORY_SIZE = 500 # plenty
            """;

    private static Configuration read(String text) throws FormatException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Configuration read(byte[] bytes) throws FormatException {
        return Configuration.FORMATS
                .read(Source.of("my.console", bytes).at(Path.of("project/my.console")))
                .value();
    }

    private static String problem(String text) throws FormatException {
        return read(text).problems().values().iterator().next().toString();
    }

    @Test
    void everyKeyHasADefault() throws FormatException {
        Configuration empty = read("");
        assertEquals("syscons on vga, 80x25", empty.toString());
        assertEquals(100, empty.number("options.SC_HISTORY_SIZE"));
        assertEquals(Map.of(), empty.problems());
    }

    @Test
    void everyDefaultOfEveryDriverIsValidWhenWrittenOut() {
        for (String driver :
                Configuration.DEFAULT.setting("driver").orElseThrow().choices()) {
            Configuration base = Configuration.DEFAULT.with("driver", driver);
            for (Setting setting : base.settings()) {
                if (!setting.fallback().isEmpty() && !setting.key().equals("driver")) {
                    Configuration written = base.with(setting.key(), setting.fallback());
                    assertEquals(Map.of(), written.problems(), driver);
                    assertEquals(base.get(setting.key()), written.get(setting.key()));
                }
            }
        }
    }

    @Test
    void pathsAreRelativeToTheFileButThoseOfOverridesAreNot() throws FormatException {
        assertEquals(
                List.of(Path.of("project/a.fnt"), Path.of("project/fonts/b.fnt")),
                read(SAMPLE).files("font"));
        assertEquals(
                List.of(Path.of("c"), Path.of("d")),
                read(SAMPLE).override("font", "c,d").files("font"));
        assertEquals(
                List.of("a, b", "c"),
                read("").override("startup", "['a, b', 'c']").list("startup"));
    }

    @Test
    void anEditChangesOnlyItsValue() throws FormatException {
        assertEquals(
                SAMPLE.replace("500", "900"),
                read(SAMPLE).with("options.SC_HISTORY_SIZE", "900").text().content());
        assertEquals(
                SAMPLE.replace("syscons", "pcvt"),
                read(SAMPLE).with("driver", "pcvt").text().content());
    }

    @Test
    void newKeysGoIntoTheirTablesAndLeaveNoTraceWhenRemoved() throws FormatException {
        Configuration edited =
                read(SAMPLE).with("mouse", "true").with("options.DDB", "true").with("colours.border", "red");
        Configuration again = read(edited.text().content());
        assertTrue(again.flag("mouse") && again.flag("options.DDB"));
        assertEquals("red", again.get("colours.border"));
        assertTrue(edited.text().content().contains("mouse = true\n"));
        assertEquals(
                SAMPLE,
                again.without("mouse")
                        .without("options.DDB")
                        .without("colours.border")
                        .text()
                        .content());
    }

    @Test
    void removingAKeyKeepsTheCommentsAboveIt() throws FormatException {
        assertTrue(read(SAMPLE).without("driver").text().content().startsWith("# My console\n"));
    }

    @Test
    void textStaysText() throws FormatException {
        String name = "a \"b\"\\\n$(c) = 1 #é";
        assertEquals(name, read(read("").with("keymap", name).text().content()).get("keymap"));
    }

    @Test
    void encodingsAndLineEndsReadAlikeAndAreKept() throws FormatException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            byte[] bytes = ("\uFEFF" + SAMPLE.strip().replace("\n", "\r\n")).getBytes(charset);
            Configuration configuration = read(bytes);
            assertEquals(Set.of(), configuration.differences(read(SAMPLE)));
            assertArrayEquals(
                    bytes, Configuration.FORMATS.all().get(0).write(configuration, Options.NONE, new Report("")));
            assertFalse(configuration
                    .with("mouse", "true")
                    .with("options.DDB", "true")
                    .text()
                    .content()
                    .replace("\r\n", "")
                    .contains("\n"));
        }
        assertEquals(Set.of(), read(SAMPLE.replace('\n', '\r')).differences(read(SAMPLE)));
    }

    @Test
    void errorsHaveAPlaceAndAdvice() throws FormatException {
        assertEquals(
                "my.console:2:1: error: unknown key 'pallete'; did you mean 'palette'?", problem("\npallete = 'x'"));
        assertTrue(problem("driver = 'sycons'").endsWith("did you mean 'syscons'?"));
        assertTrue(problem("adapter = 'cga'\nsize = '80x50'").endsWith("has no size '80x50'; use one of 80x25, 40x25"));
        assertTrue(problem("options.SC_HISTORY_SIZ = 1").endsWith("did you mean 'SC_HISTORY_SIZE'?"));
        assertTrue(problem("options.PCVT_NSCREENS = 4").endsWith("it belongs to pcvt"));
        assertTrue(problem("options.MAXCONS = 0").endsWith("use a whole number from 1 to 32"));
        assertTrue(problem("keymap = ['a', 'b']").endsWith("takes one value, not a list"));
        assertTrue(problem("pcvt.mode = 'vt220'").contains("warning"));
    }

    @Test
    void whatIsNotTomlOrIsNewerIsRefused() {
        assertEquals(
                2,
                ((Place.Line) assertThrows(FormatException.class, () -> read("\ndriver = pcvt"))
                                .diagnostic()
                                .place())
                        .line());
        assertTrue(assertThrows(FormatException.class, () -> read("format = 2"))
                .getMessage()
                .contains("update Scanline"));
        assertThrows(FormatException.class, () -> read("font = " + "[".repeat(100_000)));
    }

    @Test
    void forbiddenCombinationsAreErrors() {
        for (List<String> settings : List.of(
                List.of("options.VESA800X600=1"),
                List.of("options.SC_NO_SYSMOUSE=1", "mouse=on"),
                List.of("options.SC_NO_HISTORY=1", "history=200"),
                List.of("options.SC_NO_FONT_LOADING=1", "font=a.fnt"),
                List.of("options.SC_NO_MODE_CHANGE=1", "size=80x50"),
                List.of("options.VESA=0", "size=132x25"),
                List.of("options.VGA_WIDTH90=0", "size=90x25"),
                List.of("options.SC_NORM_ATTR=(FG_PINK)"),
                List.of("history=14501"),
                List.of("adapter=ega", "saver=fire"))) {
            assertEquals(
                    1,
                    Rig.configuration(settings.toArray(String[]::new))
                            .problems()
                            .size(),
                    settings.toString());
        }
    }

    @Test
    void repairingDropsWhatTheNewDriverLacks() throws FormatException {
        Configuration repaired =
                read(SAMPLE).with("size", "90x30").with("driver", "pcvt").repaired();
        assertEquals(Set.of("driver", "font"), repaired.keys());
    }

    @Test
    void damagedFilesFailOnlyWithAMessageAndCanBeEdited() {
        Random random = new Random(7);
        String pieces = "[]{}\"'=.,#\n\\ 1a";
        for (int round = 0; round < 400; round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            text.setCharAt(random.nextInt(text.length()), pieces.charAt(random.nextInt(pieces.length())));
            try {
                Configuration edited =
                        read(text.toString()).with("options.DDB", "true").with("font", "c.fnt");
                assertTrue(edited.flag("options.DDB"), text.toString());
                assertEquals(Map.of(), edited.repaired().problems());
            } catch (FormatException e) {
                assertTrue(e.diagnostic().place() instanceof Place.Line);
            }
        }
    }

    @Test
    void anEditReplacesAValueOfTheWrongShape() throws FormatException {
        assertTrue(read("options = 3").with("options.DDB", "true").flag("options.DDB"));
        assertEquals(
                "blink", read("[cursor]\nshape = 1").with("cursor", "blink").get("cursor"));
        assertEquals(Set.of(), read("[[font]]\nshape = 1").repaired().problems().keySet());
        assertEquals(Set.of(), Rig.configuration("a b[=1").repaired().keys());
    }
}
