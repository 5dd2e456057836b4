package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;

/** The kernel options that no test of a whole feature sets, each off and on. */
class PcvtOptionsTest {
    private static void assertChanges(String option, Object off, Object on, Function<Bench, Object> probe)
            throws FormatException {
        assertEquals(
                List.of(off, on),
                List.of(
                        probe.apply(new Bench("pcvt.chipset=generic", "options." + option + "=0")),
                        probe.apply(new Bench("pcvt.chipset=generic", "options." + option + "=1"))),
                option);
    }

    @Test
    void optionsOfTheKeyboard() throws FormatException {
        assertChanges("PCVT_META_ESC", "\u00E1", "\033a", bench -> bench.chord(Key.LEFT_ALT, Key.A));
        assertChanges("PCVT_NULLCHARS", " ", "\0", bench -> bench.chord(Key.LEFT_CTRL, Key.SPACE));
        assertChanges("PCVT_VT220KEYB", "\033[18~", "\033[17~", bench -> bench.chord(Key.F6));
        assertChanges("PCVT_INHIBIT_NUMLOCK", "1", "\033Oq", bench -> {
            bench.write("\033>");
            return bench.chord(Key.KEYPAD_1);
        });
    }

    @Test
    void optionsOfTheScreen() throws FormatException {
        assertChanges("PCVT_24LINESDEF", 25, 24, bench -> bench.console.size(3).rows());
        assertChanges("PCVT_132GENERIC", 2, 0, bench -> bench.status("scon -1"));
        assertChanges("PCVT_SCREENSAVER", 2, 0, bench -> bench.status("scon -t 5"));
        assertChanges("PCVT_SETCOLOR", 0x0720, 0x1220, bench -> {
            bench.write("\033[32;44m\033d\033[2J");
            return bench.rig.shown(9, 9);
        });
    }
}
