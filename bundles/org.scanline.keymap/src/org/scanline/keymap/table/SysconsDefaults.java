package org.scanline.keymap.table;

import static org.scanline.keymap.table.SysconsEntry.NOP;
import static org.scanline.keymap.table.SysconsEntry.character;
import static org.scanline.keymap.table.SysconsEntry.of;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.formats.CodePage;

/** The keymap and the function-key strings that syscons starts with. */
final class SysconsDefaults {
    private static final int KEY_COUNT = 109;

    /** The last character of each string from 1 on; a space marks those that are no escape sequence. */
    private static final String FINALS = "MNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz@[\\]^_`{HAI DEC FBGL J~}";

    private final Map<Integer, SysconsRow> rows = new HashMap<>();

    private SysconsDefaults() {
        for (int number = 0; number < KEY_COUNT; number++) {
            fill(number, NOP);
        }
        addCharacterKeys();
        addModifiers();
        addFunctionKeys();
        addKeypad();
        addSystemKeys();
    }

    static SysconsTable table() {
        Map<Integer, SysconsAccent> accents = Map.of(
                0, accent('`', '\u0300', "aAeEiIoOuU"),
                1, accent('´', '\u0301', "aAeEiIoOuUyY"),
                2, accent('^', '\u0302', "aAeEiIoOuU"),
                3, accent('~', '\u0303', "aAnNoO"),
                7, accent('¨', '\u0308', "aAeEiIoOuUy"),
                9, accent('°', '\u030A', "aA"),
                10, accent('¸', '\u0327', "cC"));
        return new SysconsTable(new SysconsDefaults().rows, accents, Optional.of(CodePage.LATIN_1));
    }

    static String string(int number) {
        return switch (number) {
            case 52 -> "-";
            case 56 -> "+";
            case 61 -> "\177";
            default -> number > FINALS.length() ? "" : UsKeys.ESC + "[" + FINALS.charAt(number - 1);
        };
    }

    private void addCharacterKeys() {
        for (UsKeys.Legend key : UsKeys.legends()) {
            SysconsEntry control = key.control() < 0 ? NOP : character(key.control());
            put(
                    key.scanCode(),
                    Lock.of(key.isLetter(), false),
                    character(key.plain()),
                    character(key.shifted()),
                    control);
        }
        put(14, Lock.NONE, character('\b'), character('\b'), character(0x7F));
        put(15, Lock.NONE, character('\t'), of(SysconsAction.BTAB), NOP);
        put(28, Lock.NONE, character('\r'), character('\r'), character('\n'));
        put(89, Lock.NONE, character('\r'), character('\r'), character('\n'));
        rows.put(57, SysconsRow.filled(character(' ')).with(2, character(0)).with(6, of(SysconsAction.SUSP)));
    }

    private void addModifiers() {
        fill(29, of(SysconsAction.LCTRL));
        fill(42, of(SysconsAction.LSHIFT));
        fill(54, of(SysconsAction.RSHIFT));
        fill(56, of(SysconsAction.LALT));
        fill(58, of(SysconsAction.CLOCK));
        fill(69, of(SysconsAction.NLOCK));
        fill(70, of(SysconsAction.SLOCK));
        fill(90, of(SysconsAction.RCTRL));
        fill(93, of(SysconsAction.RALT));
    }

    private void addFunctionKeys() {
        for (int n = 1; n <= 12; n++) {
            SysconsEntry screen = new SysconsEntry(SysconsAction.SCR, n);
            SysconsEntry shifted = n <= 6 ? new SysconsEntry(SysconsAction.SCR, n + 10) : screen;
            put(
                    UsKeys.functionKey(n),
                    fkey(n),
                    fkey(n + 12),
                    fkey(n + 24),
                    fkey(n + 36),
                    screen,
                    shifted,
                    screen,
                    shifted);
        }
        int[] navigation = {49, 50, 51, 53, 55, 57, 58, 59, 60};
        for (int i = 0; i < navigation.length; i++) {
            fill(94 + i, fkey(navigation[i]));
        }
        rows.put(103, SysconsRow.filled(fkey(61)).with(6, of(SysconsAction.BOOT)));
        for (int i = 0; i < 3; i++) {
            fill(105 + i, fkey(62 + i));
        }
    }

    private void addKeypad() {
        for (int i = 0; i < UsKeys.KEYPAD.length(); i++) {
            SysconsRow row =
                    SysconsRow.filled(character(UsKeys.KEYPAD.charAt(i))).with(0, fkey(49 + i));
            if (UsKeys.KEYPAD.charAt(i) == '.') {
                row = row.with(0, character(0x7F))
                        .with(6, of(SysconsAction.BOOT))
                        .with(7, of(SysconsAction.BOOT));
            }
            rows.put(UsKeys.KEYPAD_START + i, new SysconsRow(row.entries(), Lock.NUM));
        }
        fill(55, character('*'));
        put(91, Lock.NUM, character('/'), character('/'), character('/'));
    }

    private void addSystemKeys() {
        SysconsEntry debug = of(SysconsAction.DEBUG);
        SysconsEntry next = of(SysconsAction.NSCR);
        SysconsEntry hold = of(SysconsAction.SLOCK);
        SysconsEntry saver = of(SysconsAction.SAVER);
        SysconsEntry suspend = of(SysconsAction.SUSP);
        rows.put(1, SysconsRow.filled(character(0x1B)).with(6, debug).with(7, of(SysconsAction.PANIC)));
        put(92, next, next, debug, debug, NOP, NOP, NOP, NOP);
        put(104, hold, saver, hold, saver, suspend, NOP, suspend, NOP);
    }

    private void fill(int number, SysconsEntry entry) {
        rows.put(number, SysconsRow.filled(entry));
    }

    private void put(int number, SysconsEntry... entries) {
        rows.put(number, new SysconsRow(List.of(entries), Lock.NONE));
    }

    private void put(int number, Lock lock, SysconsEntry plain, SysconsEntry shifted, SysconsEntry control) {
        rows.put(
                number,
                new SysconsRow(List.of(plain, shifted, control, control, plain, shifted, control, control), lock));
    }

    private static SysconsEntry fkey(int number) {
        return new SysconsEntry(SysconsAction.FKEY, number);
    }

    private static SysconsAccent accent(char own, char mark, String bases) {
        return new SysconsAccent(
                own,
                bases.chars()
                        .mapToObj(base -> new SysconsAccent.Pair(base, UsKeys.accented(base, mark)))
                        .toList());
    }
}
