package org.scanline.keymap.table;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.PcvtKey.Type;

/** The key definitions that are compiled into pcvt. */
final class PcvtDefaults {
    private static final String CSI = UsKeys.ESC + "[";
    private static final String SS3 = UsKeys.ESC + "O";

    private final Map<Integer, PcvtKey> keys = new HashMap<>();

    private PcvtDefaults() {
        addCharacterKeys();
        addKeysWithoutStrings();
        addEditingKeys();
        addKeypad();
    }

    static Map<Integer, PcvtKey> keys() {
        return Map.copyOf(new PcvtDefaults().keys);
    }

    private void addCharacterKeys() {
        for (UsKeys.Legend legend : UsKeys.legends()) {
            String plain = String.valueOf(legend.plain());
            String control = legend.control() < 0
                    ? plain
                    : Character.toString(legend.control()).replace("\0", "");
            Key key = Key.withScanCode(legend.scanCode()).orElseThrow();
            ascii(KeyNumbering.PCVT.number(key).orElseThrow(), plain, String.valueOf(legend.shifted()), control);
        }
        ascii(15, "\177", "\b", "\177");
        ascii(16, "\t", "\t", "\t");
        ascii(42, "\\", "|", "\034");
        ascii(45, "<", ">", "");
        ascii(59, "", "", "");
        ascii(61, " ", " ", "");
        ascii(63, "", "", "");
        ascii(110, UsKeys.ESC, UsKeys.ESC, UsKeys.ESC);
        put(43, Type.RETURN, "\r", "\r");
    }

    private void addKeysWithoutStrings() {
        bare(Type.CAPS, 30);
        bare(Type.SHIFT, 44, 57);
        bare(Type.CTL, 58, 64);
        bare(Type.META, 60, 62);
        bare(Type.NUM, 90);
        bare(Type.FUNC, IntStream.rangeClosed(112, 123).toArray());
        bare(Type.KP, 124);
        bare(Type.SCROLL, 125);
        bare(Type.BREAK, 126);
        bare(Type.FUNC, 127);
    }

    private void addEditingKeys() {
        int[] editing = {80, 75, 76, 81, 85, 86};
        for (int i = 0; i < editing.length; i++) {
            String sequence = CSI + (i + 1) + "~";
            put(editing[i], Type.FUNC, sequence, sequence);
        }
        int[] arrows = {83, 84, 89, 79};
        for (int i = 0; i < arrows.length; i++) {
            put(arrows[i], Type.CURSOR, CSI + (char) ('A' + i), SS3 + (char) ('A' + i));
        }
    }

    private void addKeypad() {
        int[] digits = {99, 93, 98, 103, 92, 97, 102, 91, 96, 101};
        for (int digit = 0; digit < digits.length; digit++) {
            put(digits[digit], Type.KP, Integer.toString(digit), SS3 + (char) ('p' + digit));
        }
        put(104, Type.KP, ".", SS3 + "n");
        put(105, Type.KP, "-", SS3 + "m");
        put(95, Type.KP, "/", "/");
        put(100, Type.KP, "*", "*");
        put(106, Type.KP, "+", "+");
        put(108, Type.RETURN, "\r", SS3 + "M");
    }

    private void ascii(int number, String normal, String shift, String ctrl) {
        keys.put(number, new PcvtKey(Type.ASCII, normal, shift, ctrl, normal));
    }

    private void put(int number, Type type, String normal, String shift) {
        keys.put(number, new PcvtKey(type, normal, shift, normal, normal));
    }

    private void bare(Type type, int... numbers) {
        for (int number : numbers) {
            keys.put(number, PcvtKey.of(type));
        }
    }
}
