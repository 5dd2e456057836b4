package org.scanline.terminal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;

/** Seeded random streams, skewed towards sequences, and what must hold after any of them. */
public final class Noise {

    private static final int LENGTH = 6000;
    private static final String FINALS = "@ABCDEFGHIJKLMPSTXZ`acdefghlmmmnpqrrsuxyz]";
    private static final List<String> NUMBERS = List.of(
            "",
            "0",
            "1",
            "2",
            "3",
            "4",
            "5",
            "6",
            "7",
            "8",
            "11",
            "12",
            "20",
            "24",
            "25",
            "31",
            "38",
            "48",
            "80",
            "255",
            "999",
            "2147483647",
            "2147483648",
            "4294967295",
            "99999999999999999999");
    private static final List<String> FRAGMENTS = List.of(
            "^",
            "^7",
            "^8",
            "^D",
            "^M",
            "^E",
            "^c",
            "^#8",
            "^(0",
            "^)U",
            "^N",
            "^%@",
            "^%G",
            "^]P",
            "^]0",
            "^P",
            "^P1;1{ @",
            "^P|17/41",
            "^\\",
            "^&f1k4d2L",
            "^&j",
            "^&jB",
            "^[!p",
            "^[62\"p",
            "^[1\"q",
            "^d",
            "\r\n",
            "\n\n\n",
            "\t",
            "\b",
            "\016",
            "\017",
            ";",
            "/",
            "\303\251",
            "\344\270\255",
            "\360\237",
            "\375\277\277\277\277\277",
            "\302\233",
            "some text that is rather long ");

    private Noise() {}

    public static byte[] stream(Random random) {
        StringBuilder text = new StringBuilder();
        while (text.length() < LENGTH) {
            switch (random.nextInt(3)) {
                case 0 -> text.append((char) random.nextInt(256));
                case 1 -> text.append(pick(random, FRAGMENTS));
                default -> appendSequence(random, text);
            }
        }
        return Terminals.bytes(text.toString());
    }

    private static void appendSequence(Random random, StringBuilder text) {
        text.append("^[").append(pick(random, List.of("", "", "", "?", "=")));
        for (int left = random.nextInt(random.nextInt(10) == 0 ? 20 : 3); left > 0; left--) {
            text.append(pick(random, NUMBERS)).append(left > 1 ? ";" : "");
        }
        text.append(FINALS.charAt(random.nextInt(FINALS.length())));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Gives two like terminals the same noise, one in a single write and one in random pieces. */
    public static void assertHarmless(Random random, Terminal whole, Terminal cut) {
        byte[] stream = stream(random);
        whole.write(stream);
        int from = 0;
        while (from < stream.length) {
            int to = Math.min(stream.length, from + random.nextInt(9));
            cut.write(stream, from, to);
            assertWithinBounds(cut);
            from = to;
        }
        assertArrayEquals(Terminals.cells(whole), Terminals.cells(cut));
        assertEquals(Terminals.cursor(whole), Terminals.cursor(cut));
        assertEquals(whole.screen().history().size(), cut.screen().history().size());
    }

    private static void assertWithinBounds(Terminal terminal) {
        Screen screen = terminal.screen();
        assertTrue(terminal.cursorRow() >= 0 && terminal.cursorRow() < screen.rows());
        assertTrue(terminal.cursorColumn() >= 0 && terminal.cursorColumn() < screen.columns());
        assertTrue(screen.history().size() <= screen.history().capacity());
    }
}
