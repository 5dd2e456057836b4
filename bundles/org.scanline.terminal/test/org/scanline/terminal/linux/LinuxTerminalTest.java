package org.scanline.terminal.linux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scanline.terminal.Terminals.feed;
import static org.scanline.terminal.Terminals.lines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Noise;
import org.scanline.terminal.RecordedCase;
import org.scanline.terminal.Terminals;

class LinuxTerminalTest implements LinuxHost {

    private final StringBuilder replies = new StringBuilder();
    private final List<String> requests = new ArrayList<>();

    @Override
    public void reply(byte[] bytes) {
        replies.append(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    @Override
    public void bell(int hertz, int millis) {
        requests.add("bell " + hertz + " " + millis);
    }

    @Override
    public void setColour(int colour, int rgb) {
        requests.add("colour %d %06x".formatted(colour, rgb));
    }

    @Override
    public void resetPalette() {
        requests.add("palette");
    }

    @Override
    public void switchTo(int number) {
        requests.add("switch " + number);
    }

    private LinuxTerminal linux(int columns, int rows) {
        LinuxTerminal terminal = new LinuxTerminal(columns, rows, false, this);
        terminal.setHistorySize(4);
        return terminal;
    }

    private static LinuxTerminal print(LinuxTerminal terminal, String text) {
        terminal.write(text.getBytes(StandardCharsets.UTF_8));
        return terminal;
    }

    private static String text(LinuxTerminal terminal, int rowsBack) {
        int[] text = Arrays.stream(terminal.view(rowsBack).characters())
                .map(Characters::text)
                .toArray();
        return new String(text, 0, text.length);
    }

    private static void assertViewMatchesScreen(LinuxTerminal terminal) {
        LinuxTerminal.View view = terminal.view(0);
        char[] cells = new char[view.glyphs().length];
        for (int at = 0; at < cells.length; at++) {
            cells[at] = Cells.of(view.glyphs()[at], view.attributes()[at]);
        }
        assertArrayEquals(Terminals.cells(terminal), cells);
    }

    @TestFactory
    Stream<DynamicTest> matchesTheKernel() throws IOException {
        return RecordedCase.beside(getClass(), each -> {
            replies.setLength(0);
            LinuxTerminal terminal = linux(each.columns(), each.rows());
            each.replayOn(terminal);
            assertEquals(each.text(), text(terminal, 0), each.name());
            assertEquals(each.reply(), replies.toString(), each.name());
            assertViewMatchesScreen(terminal);
        });
    }

    @Test
    void noStreamDoesHarmWhereverItIsCut() {
        Random random = new Random(61);
        for (int round = 0; round < 100; round++) {
            int columns = 1 + random.nextInt(90);
            int rows = 1 + random.nextInt(30);
            LinuxTerminal whole = linux(columns, rows);
            LinuxTerminal cut = linux(columns, rows);
            Noise.assertHarmless(random, whole, cut);
            assertEquals(text(whole, 3), text(cut, 3));
            assertViewMatchesScreen(cut);
        }
    }

    @Test
    void passesSettingsToTheDriver() {
        feed(linux(4, 2), "\007^[10;440]^[11;50]\007^]P1fF8000^]P2x^]R^[12;3]");
        assertEquals(List.of("bell 750 125", "bell 440 50", "colour 1 ff8000", "palette", "switch 2"), requests);
    }

    @Test
    void missingCharacterIsAQuestionMarkInSwappedColoursUntilTheFontHasIt() {
        LinuxTerminal terminal = linux(3, 1);
        terminal.setGlyphs(GlyphTable.kernel(256, code -> GlyphTable.NONE));
        print(terminal, "a中");
        assertArrayEquals(new int[] {'a', '?', ' '}, terminal.view(0).glyphs());
        assertArrayEquals(new int[] {0x07, 0x70, 0x70}, terminal.view(0).attributes());
        terminal.setGlyphs(GlyphTable.kernel(512, code -> code == '中' ? 300 : GlyphTable.NONE));
        assertArrayEquals(new int[] {'a', 300, ' '}, terminal.view(0).glyphs());
        assertArrayEquals(new int[] {0x07, 0x07, 0x07}, terminal.view(0).attributes());
    }

    @Test
    void onlyAnUnlimitedTableReachesBeyondSixteenBits() {
        IntUnaryOperator font = code -> code == 0x1F600 ? 7 : code == 0xFFFD ? 9 : GlyphTable.NONE;
        assertEquals(9, GlyphTable.kernel(256, font).glyphOf(0x1F600));
        assertEquals(7, GlyphTable.unlimited(256, font).glyphOf(0x1F600));
        assertEquals(GlyphTable.NONE, GlyphTable.unlimited(256, font).glyphOf(Characters.BLANK));
    }

    @Test
    void screenMapAppliesOnceItIsSelected() {
        LinuxTerminal terminal = linux(4, 1);
        terminal.setUserTable(code -> code == 'a' ? 0xF000 + 'x' : 'y');
        assertEquals(List.of("axy"), lines(feed(terminal, "^(Ka^%@ab")));
    }

    @Test
    void monochromeUnderlinesWithAttributeOne() {
        LinuxTerminal terminal = feed(new LinuxTerminal(3, 1, true, this), "^[4ma^[1mb^[0;2mc");
        assertArrayEquals(new int[] {0x01, 0x09, 0x08}, terminal.view(0).attributes());
    }

    @Test
    void historyKeepsTheTextOfWholeScreenScrollsUntilItIsErased() {
        LinuxTerminal terminal = print(linux(1, 3), "ä\r\nb\r\nc\r\nd\033[1;2r\n\n");
        assertEquals("äc ", text(terminal, 9));
        assertEquals("   ", text(feed(terminal, "^[3J"), 9));
    }

    @Test
    void shrinkingKeepsTheCursorsRow() {
        LinuxTerminal terminal = feed(linux(3, 3), "a\r\nb\r\ncde");
        terminal.resize(2, 2);
        assertEquals("b cd", text(terminal, 0));
        assertEquals("a b ", text(terminal, 1));
    }

    @Test
    void softwareCursorRecoloursItsCell() {
        assertEquals(0x47, feed(linux(1, 1), "^[?17;0;64c").cursorStyle().apply(0x07));
        assertEquals(0x70, feed(linux(1, 1), "^[?112c").cursorStyle().apply(0x07));
        assertEquals(CursorStyle.DEFAULT, feed(linux(1, 1), "^[?6c^[?0c").cursorStyle());
    }
}
