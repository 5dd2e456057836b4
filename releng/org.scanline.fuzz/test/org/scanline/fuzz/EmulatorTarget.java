package org.scanline.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.scanline.terminal.Screen;
import org.scanline.terminal.Terminal;
import org.scanline.terminal.linux.LinuxHost;
import org.scanline.terminal.linux.LinuxTerminal;
import org.scanline.terminal.pcvt.PcvtDisplay;
import org.scanline.terminal.pcvt.PcvtEmulation;
import org.scanline.terminal.pcvt.PcvtHost;
import org.scanline.terminal.pcvt.PcvtOptions;
import org.scanline.terminal.pcvt.PcvtTerminal;
import org.scanline.terminal.pcvt.SystemFunction;
import org.scanline.terminal.syscons.SysconsHost;
import org.scanline.terminal.syscons.SysconsTerminal;

/**
 * Writes a stream to two terminals, whole and in pieces, and compares them.
 *
 * @param variants makes a terminal whose size and modes follow the bits of the input's first byte
 */
record EmulatorTarget(String name, IntFunction<Terminal> variants) implements Target {
    static final List<Target> ALL = List.of(
            new EmulatorTarget("emulator-syscons", EmulatorTarget::syscons),
            new EmulatorTarget("emulator-pcvt", EmulatorTarget::pcvt),
            new EmulatorTarget("emulator-linux", EmulatorTarget::linux));

    /** {@code ^} stands for ESC. */
    static final List<byte[]> STREAMS = Stream.of(
                    "0text\r\n\t^[2;5H^[1;31;44mx^[m^[2J^[K^[3L^[2M^[4@^[P^[5X^7^8^M^c",
                    "1^[=3A^[=800;5B^[=2C^[=1;9C^[=4F^[7;112x^[1z^[3S^[2T^[Z\007",
                    "2^[2;20r^[?6h^[?3h^[4h^(0^)<\016q^N^[62\"p^[1\"q^[?2J^#8^[6n^[!p",
                    "3^P1;1;1{ @~~~/??;ABC^\\^( @!^P1;1|17/4142;18/43^\\^&f0a1k2d1Labc^&jB^&j3Labc",
                    "4^]P1ff0000^]R^%@^(K^[11m^%G\303\251\344\270\255^[38;5;200;48;2;1;2;3m^[?17;0;64c^[12;2]^[8]")
            .map(seed -> seed.replace('^', '\033').getBytes(StandardCharsets.ISO_8859_1))
            .toList();

    private static final int LONGEST_PIECE = 8;
    private static final int HISTORY = 3;

    @Override
    public List<byte[]> seeds() {
        return STREAMS;
    }

    @Override
    public void run(byte[] input) {
        if (input.length == 0) {
            return;
        }
        Terminal whole = variants.apply(input[0] & 0xFF);
        whole.write(input, 1, input.length);

        Terminal cut = variants.apply(input[0] & 0xFF);
        Random random = new Random(Arrays.hashCode(input));
        int from = 1;
        while (from < input.length) {
            int to = Math.min(input.length, from + 1 + random.nextInt(LONGEST_PIECE));
            cut.write(input, from, to);
            cut.screen().cell(cut.cursorRow(), cut.cursorColumn());
            from = to;
        }
        if (!Arrays.equals(cells(whole), cells(cut))
                || whole.cursorRow() != cut.cursorRow()
                || whole.cursorColumn() != cut.cursorColumn()) {
            throw new AssertionError("Cutting the stream changed the screen");
        }
    }

    private static char[] cells(Terminal terminal) {
        Screen screen = terminal.screen();
        char[] cells = new char[screen.columns() * screen.rows()];
        screen.copyTo(cells);
        return cells;
    }

    private static Terminal syscons(int bits) {
        SysconsTerminal terminal = new SysconsTerminal(1 + (bits & 0x1F), 1 + (bits >> 5), new SysconsHost() {});
        terminal.setHistorySize(HISTORY);
        return terminal;
    }

    private static Terminal linux(int bits) {
        LinuxTerminal terminal =
                new LinuxTerminal(1 + (bits >> 2 & 0x0F), 1 + 2 * (bits >> 6), (bits & 1) != 0, new LinuxHost() {});
        terminal.setUtf8ByDefault((bits & 2) == 0);
        terminal.setHistorySize(HISTORY);
        return terminal;
    }

    private static Terminal pcvt(int bits) {
        PcvtEmulation emulation =
                new PcvtEmulation(new PcvtOptions(PcvtDisplay.values()[bits >> 6], true, true, false));
        emulation.setTraditional((bits & 4) != 0);
        PcvtTerminal terminal = new PcvtTerminal(emulation, 0, 25, (bits & 8) != 0, new PcvtHost() {
            @Override
            public int highFontHeight() {
                return (bits & 2) == 0 ? 0 : 16;
            }
        });
        terminal.setHpMode((bits & 1) != 0);
        if ((bits & 0x30) == 0x10) {
            terminal.perform(SystemFunction.DISPLAY_FUNCTIONS);
        }
        return terminal;
    }
}
