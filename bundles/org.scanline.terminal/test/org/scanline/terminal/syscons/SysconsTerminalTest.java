package org.scanline.terminal.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scanline.terminal.Terminals.feed;
import static org.scanline.terminal.Terminals.lines;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Noise;
import org.scanline.terminal.RecordedCase;
import org.scanline.terminal.Terminals;

class SysconsTerminalTest implements SysconsHost {

    private final List<String> requests = new ArrayList<>();

    @Override
    public void setBell(int divisor, int duration) {
        requests.add("bell " + divisor + " " + duration);
    }

    @Override
    public void setBorder(int colour) {
        requests.add("border " + colour);
    }

    @Override
    public void setCursorType(int type) {
        requests.add("type " + type);
    }

    @Override
    public void setCursorShape(int firstLine, int lastLine) {
        requests.add("shape " + firstLine + " " + lastLine);
    }

    @Override
    public void switchTo(int number) {
        requests.add("switch " + number);
    }

    private SysconsTerminal cons25(int columns, int rows) {
        SysconsTerminal terminal = new SysconsTerminal(columns, rows, this);
        terminal.setHistorySize(4);
        return terminal;
    }

    @TestFactory
    Stream<DynamicTest> matchesTheOriginalDriver() throws IOException {
        return RecordedCase.beside(getClass(), each -> each.replayOn(cons25(each.columns(), each.rows())));
    }

    @Test
    void noStreamDoesHarmWhereverItIsCut() {
        Random random = new Random(25);
        for (int round = 0; round < 100; round++) {
            int columns = 1 + random.nextInt(90);
            int rows = 1 + random.nextInt(30);
            Noise.assertHarmless(random, cons25(columns, rows), cons25(columns, rows));
        }
    }

    @Test
    void wrapsOnWritingTheLastColumn() {
        assertEquals(List.of("abcd", "X"), lines(feed(cons25(4, 2), "abcd\rX")));
    }

    @Test
    void passesSettingsToTheDriverAndSwitchesLast() {
        feed(cons25(4, 2), "^[3z^[=260A^[=65537;9B^[=7C^[=33;15C^[=1;2A");
        assertEquals(List.of("border 4", "bell 1 9", "type 3", "shape 1 15", "switch 3"), requests);
    }

    @Test
    void kernelMessagesLeaveAnOpenSequenceAlone() {
        SysconsTerminal terminal = feed(cons25(4, 2), "^[3");
        terminal.writeKernelMessage(Terminals.bytes("k"), 0, 1);
        feed(terminal, "1mu");
        assertEquals(Cells.of('k', 0x0F), terminal.screen().cell(0, 0));
        assertEquals(Cells.of('u', 0x04), terminal.screen().cell(0, 1));
    }

    @Test
    void screenMapAppliesToTextAndBlanksButNotToControls() {
        ScreenMap map = new ScreenMap();
        byte[] table = map.toBytes();
        table['a'] = 'b';
        table[' '] = '.';
        table['\r'] = '!';
        map.load(table);
        SysconsTerminal terminal = new SysconsTerminal(3, 1, SysconsColours.USER, SysconsColours.KERNEL, map, this);
        assertEquals(List.of("b.."), lines(feed(terminal, "xx\ra^[K")));
        assertEquals('b', map.code('b'));
        assertEquals('a', map.code('a'));
    }

    @Test
    void onlyLineFeedsAddToTheHistory() {
        SysconsTerminal terminal = feed(cons25(4, 2), "a\r\nb\r\nc^[S");
        assertEquals(List.of("", "a"), lines(terminal.screen(), 2));
    }

    @Test
    void modeChangeKeepsTheScreenInTheHistoryAndTheRenditions() {
        SysconsTerminal terminal = feed(cons25(4, 2), "abc^[1;31m^7^[");
        terminal.changeMode(2, 3);
        assertEquals(List.of("ab", "", "x"), lines(feed(terminal, "^8x").screen(), 2));
        assertEquals(0x0F, terminal.attribute());
    }
}
