package org.scanline.console.internal.pcvt;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.console.pcvt.UslIoctls.KeymapRow;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtTable;

/** Describes the keymap as syscons would, for an X server that wants to copy it. */
final class ScanCodeMap {
    private static final int SCAN_CODES = 89;
    private static final int COLUMNS = 8;
    private static final int ALL_SPECIAL = 0xFF;
    private static final int CAPS_SHIFTS = 1;
    private static final int NUM_SHIFTS = 2;

    // The numbers of syscons's actions.
    private static final int NOTHING = 0x00;
    private static final int LEFT_SHIFT = 0x02;
    private static final int RIGHT_SHIFT = 0x03;
    private static final int CAPS_LOCK = 0x04;
    private static final int NUM_LOCK = 0x05;
    private static final int SCROLL_LOCK = 0x06;
    private static final int LEFT_ALT = 0x07;
    private static final int LEFT_CTRL = 0x09;
    private static final int BEFORE_F1 = 0x1A;
    private static final int RIGHT_ALT = 0x7C;

    private ScanCodeMap() {}

    static List<KeymapRow> of(PcvtTable table) {
        return IntStream.range(0, SCAN_CODES)
                .mapToObj(code ->
                        Key.withScanCode(code).map(key -> row(table, key)).orElse(action(NOTHING)))
                .toList();
    }

    private static KeymapRow row(PcvtTable table, Key position) {
        int number = KeyNumbering.PCVT.number(position).orElse(0);
        PcvtKey key = table.key(number);
        int function = PcvtTable.functionKey(number);
        return switch (key.type()) {
            case SHIFT -> action(position == Key.RIGHT_SHIFT ? RIGHT_SHIFT : LEFT_SHIFT);
            case META -> action(LEFT_ALT);
            case ALTGR -> action(RIGHT_ALT);
            case CTL -> action(LEFT_CTRL);
            case CAPS, SHFTLOCK -> action(CAPS_LOCK);
            case NUM -> action(NUM_LOCK);
            case SCROLL -> action(SCROLL_LOCK);
            case ASCII, KP, RETURN -> characters(key);
            case FUNC, NONE, BREAK, CURSOR ->
                action(function > 0 && key.type() == PcvtKey.Type.FUNC ? BEFORE_F1 + function : NOTHING);
        };
    }

    private static KeymapRow action(int action) {
        return new KeymapRow(Collections.nCopies(COLUMNS, action), ALL_SPECIAL, 0);
    }

    private static KeymapRow characters(PcvtKey key) {
        boolean keypad = key.type() == PcvtKey.Type.KP;
        List<Integer> codes = Stream.of(
                        key.normal(),
                        keypad ? key.normal() : key.shift(),
                        key.ctrl(),
                        key.ctrl(),
                        key.altGr(),
                        key.altGr(),
                        key.ctrl(),
                        key.ctrl())
                .map(string -> string.isEmpty() ? 0 : Math.max(0, CodePage.CP437.code(string.charAt(0))))
                .toList();
        boolean letter = key.normal().matches("[a-z]");
        return new KeymapRow(codes, 0, (letter ? CAPS_SHIFTS : 0) | (keypad ? NUM_SHIFTS : 0));
    }
}
