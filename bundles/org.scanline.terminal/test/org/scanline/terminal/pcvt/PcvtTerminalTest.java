package org.scanline.terminal.pcvt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.terminal.Terminals.cursor;
import static org.scanline.terminal.Terminals.feed;
import static org.scanline.terminal.Terminals.lines;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Noise;
import org.scanline.terminal.RecordedCase;
import org.scanline.terminal.Terminals;

class PcvtTerminalTest {

    private static final Map<String, PcvtDisplay> DISPLAYS = Map.of(
            "ega",
            PcvtDisplay.COLOUR,
            "vga-mono",
            PcvtDisplay.MONOCHROME,
            "cga",
            PcvtDisplay.CGA,
            "mda",
            PcvtDisplay.MDA);

    private final StringBuilder replies = new StringBuilder();
    private final List<String> softGlyphs = new ArrayList<>();

    private PcvtHost host(int highFontHeight) {
        return new PcvtHost() {
            @Override
            public void reply(byte[] bytes) {
                replies.append(new String(bytes, ISO_8859_1));
            }

            @Override
            public int highFontHeight() {
                return highFontHeight;
            }

            @Override
            public void loadSoftGlyph(int glyph, byte[] scanLines) {
                softGlyphs.add(Integer.toHexString(glyph) + " " + HexFormat.of().formatHex(scanLines));
            }

            @Override
            public void eraseSoftGlyphs(int first, int last) {
                softGlyphs.add("erase");
            }
        };
    }

    private PcvtTerminal terminal(int rows, List<String> options) {
        String adapter =
                options.stream().filter(DISPLAYS::containsKey).findFirst().orElse("vga");
        PcvtEmulation emulation = new PcvtEmulation(new PcvtOptions(
                DISPLAYS.getOrDefault(adapter, PcvtDisplay.COLOUR),
                adapter.startsWith("vga"),
                options.contains("setColour"),
                options.contains("inhibitNumLock")));
        emulation.setTraditional(options.contains("traditional"));
        PcvtTerminal terminal = new PcvtTerminal(
                emulation, 0, rows, options.contains("force24"), host(options.contains("secondFont") ? 8 : 0));
        terminal.setHpMode(options.contains("hpvt"));
        return terminal;
    }

    private PcvtTerminal terminal(String... options) {
        return terminal(25, List.of(options));
    }

    @TestFactory
    Stream<DynamicTest> matchesTheOriginalDriver() throws IOException {
        return RecordedCase.beside(getClass(), recorded -> {
            PcvtTerminal terminal = terminal(recorded.rows(), recorded.options());
            terminal.setWide(recorded.columns() == 132);
            if (recorded.options().contains("displayFunctions")) {
                terminal.perform(SystemFunction.DISPLAY_FUNCTIONS);
            }
            replies.setLength(0);
            recorded.replayOn(terminal);
            assertEquals(recorded.reply(), replies.toString(), recorded.name());
        });
    }

    @Test
    void noStreamDoesHarmWhereverItIsCutAndWhateverTheDriverDoes() {
        Random random = new Random(220);
        for (int round = 0; round < 40; round++) {
            List<String> options = Stream.of("traditional", "hpvt", "secondFont", "force24", "setColour", "vga-mono")
                    .filter(option -> random.nextBoolean())
                    .toList();
            List<PcvtTerminal> pair = List.of(terminal(28, options), terminal(28, options));
            for (int change = 0; change < 3; change++) {
                Noise.assertHarmless(random, pair.get(0), pair.get(1));
                int rows = 25 + random.nextInt(26);
                SystemFunction function = SystemFunction.values()[random.nextInt(8)];
                pair.forEach(terminal -> terminal.adoptRows(rows));
                pair.forEach(terminal -> terminal.perform(function));
            }
        }
    }

    @Test
    void downloadsGlyphsAndSelectsThemByName() {
        PcvtTerminal terminal = feed(terminal("secondFont"), "^P1;2{ @~\n@/G;A^\\^( @\"");
        assertEquals(List.of("erase", "a2 a080808080000080", "a3 0080000000000000"), softGlyphs);
        assertEquals(Cells.of(0xA2, 0x0F), terminal.screen().cell(0, 0));
    }

    @Test
    void ignoresSoftGlyphsBeyondTheFont() {
        feed(terminal("secondFont"), "^P1;95;1{A@;@^\\");
        assertEquals(List.of("ff 8000000000000000"), softGlyphs);
    }

    @Test
    void userKeysShrinkButNeverGrow() {
        PcvtTerminal terminal = feed(terminal(), "^P|17/4142;18/4a004B;19/43^\\^P1|17/585960;16/41;20/41?");
        PcvtKeyboard keyboard = terminal.keyboard();
        assertEquals("XY", new String(keyboard.userKey(17), ISO_8859_1));
        assertEquals("J", new String(keyboard.userKey(18), ISO_8859_1));
        assertFalse(keyboard.hasUserKey(16) || keyboard.hasUserKey(20));
        feed(terminal, "^P|21/" + "41".repeat(290) + ";23/" + "42".repeat(7) + "^\\");
        assertEquals(290, keyboard.userKey(21).length);
        assertFalse(keyboard.hasUserKey(19) || keyboard.hasUserKey(23));
    }

    @Test
    void keypadFollowsSequencesUnlessNumLockIsInhibited() {
        assertFalse(feed(terminal(), "^=").keyboard().numLock());
        assertTrue(feed(terminal(), "^=^[!p").keyboard().numLock());
        assertFalse(feed(terminal("inhibitNumLock"), "^>").keyboard().numLock());
    }

    @Test
    void colourTableChangesOnlyWithItsOption() {
        String stream = "^[33;44m^d^[m^[2J";
        assertEquals(
                Cells.of(' ', 0x16),
                feed(terminal("setColour"), stream).screen().cell(9, 9));
        assertEquals(Cells.of(' ', 0x07), feed(terminal(), stream).screen().cell(9, 9));
    }

    @Test
    void kernelMessagesIgnoreTheAttribute() {
        PcvtTerminal terminal = feed(terminal(), "^[31m");
        terminal.writeKernelMessage(Terminals.bytes("k"), 0, 1);
        assertEquals(Cells.of('k', 0x17), terminal.screen().cell(0, 0));
        assertEquals(Cells.of('u', 0x04), feed(terminal, "u").screen().cell(0, 1));
    }

    @Test
    void shrinkingKeepsTheCursorsRowAndEndsTraditionalMode() {
        PcvtEmulation emulation = new PcvtEmulation(PcvtOptions.VGA);
        PcvtTerminal terminal = feed(new PcvtTerminal(emulation, 0, 50, false, host(0)), "^[40Hlast");
        terminal.setSize(25, true);
        assertEquals(List.of("last", ""), lines(terminal).subList(23, 25));
        assertEquals(List.of(23, 4), cursor(terminal));
        assertFalse(emulation.isTraditional());
    }

    @Test
    void scrollbackHoldsWhatLeavesTheTopRow() {
        PcvtTerminal terminal = feed(terminal(), "a\r\nb^[S^[2;9r^[S");
        assertEquals(1, terminal.screen().history().size());
        assertEquals(List.of("a", "b"), lines(terminal.screen(), 1).subList(0, 2));
        terminal.setScrollbackPages(0);
        assertEquals(
                25, feed(terminal, "^[r" + "\n".repeat(99)).screen().history().size());
    }

    @Test
    void statusLineShowsPositionLoadAndStars() {
        PcvtTerminal terminal = feed(terminal("hpvt"), "^[3;12H");
        terminal.perform(SystemFunction.BELL);
        terminal.labels().showCursorPosition();
        terminal.labels().showLoad(0.5, 1, 2);
        assertEquals("03  12  BELL", lines(terminal).get(22).substring(37, 49));
        assertEquals("ENABLE   ENABLE *", lines(terminal).get(23).substring(45, 62));
        assertTrue(lines(terminal).get(24).matches("System Load: 1min: 0.50 5min: 1.00 15min: 2.00 +\\[0]"));
    }

    @Test
    void glyphsOfBothFontsReadBackAsUnicode() {
        PcvtTerminal terminal = feed(terminal("secondFont"), "\300\344^(>l");
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < 3; column++) {
            text.appendCodePoint(PcvtGlyphs.codePoint(terminal.screen().cell(0, column), true));
        }
        assertEquals("Àäλ", text.toString());
    }
}
