package org.scanline.keymap.internal.wscons;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.LinuxCells;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.LinuxTable;

/** The US layout that is built into wscons. */
final class WsconsDefaults {
    private static final String OTHER_KEYS = """
            ESCAPE Cmd_Debugger Escape, BACKSPACE Cmd_ResetEmul Delete, TAB Tab, ENTER Return, SPACE space,
            LEFT_CTRL Cmd1 Control_L, RIGHT_CTRL Control_R, LEFT_SHIFT Shift_L, RIGHT_SHIFT Shift_R,
            LEFT_ALT Cmd2 Alt_L, RIGHT_ALT Alt_R Multi_key, LEFT_WINDOWS Meta_L, RIGHT_WINDOWS Meta_R, MENU Menu,
            CAPS_LOCK Caps_Lock, NUM_LOCK Num_Lock, SCROLL_LOCK Hold_Screen, PAUSE Pause, PRINT_SCREEN Print_Screen,
            F11 f11, F12 f12, HOME Home, END End, PAGE_UP Cmd_ScrollFastUp Prior, PAGE_DOWN Cmd_ScrollFastDown Next,
            INSERT Insert, DELETE Delete, UP Up, DOWN Down, LEFT Left, RIGHT Right, KEYPAD_0 KP_Insert KP_0,
            KEYPAD_1 KP_End KP_1, KEYPAD_2 KP_Down KP_2, KEYPAD_3 Cmd_ScrollFastDown KP_Next KP_3, KEYPAD_4 KP_Left KP_4,
            KEYPAD_5 KP_Begin KP_5, KEYPAD_6 KP_Right KP_6, KEYPAD_7 KP_Home KP_7, KEYPAD_8 KP_Up KP_8,
            KEYPAD_9 Cmd_ScrollFastUp KP_Prior KP_9, KEYPAD_PERIOD KP_Delete KP_Decimal, KEYPAD_PLUS KP_Add,
            KEYPAD_MINUS KP_Subtract, KEYPAD_MULTIPLY KP_Multiply, KEYPAD_DIVIDE KP_Divide, KEYPAD_ENTER KP_Enter""";

    private static final int SCREEN_KEYS = 10;

    static final Map<Key, WsconsKey> US = keys();

    private WsconsDefaults() {}

    private static Map<Key, WsconsKey> keys() {
        Map<Key, WsconsKey> keys = new EnumMap<>(Key.class);
        WsconsNames names = new WsconsNames(CodePage.LATIN_1);
        for (Key key : Key.values()) {
            int keycode = KeyNumbering.LINUX.number(key).orElseThrow();
            List<Meaning> legends = Stream.of(0, Level.SHIFT)
                    .map(column -> LinuxCells.meaning(LinuxTable.US.cell(column, keycode))
                            .orElse(Meaning.NONE))
                    .toList();
            if (legends.get(0).isGraphic() && key != Key.ISO_EXTRA) {
                keys.put(
                        key,
                        WsconsKey.of(legends.stream()
                                .flatMap(legend -> names.name(legend).stream())
                                .toList()));
            }
        }
        for (int n = 1; n <= SCREEN_KEYS; n++) {
            keys.put(Key.valueOf("F" + n), WsconsKey.of(List.of("Cmd_Screen" + (n - 1), "f" + n)));
        }
        for (String item : OTHER_KEYS.split(",\\s")) {
            List<String> words = List.of(item.split(" "));
            keys.put(Key.valueOf(words.get(0)), WsconsKey.of(words.subList(1, words.size())));
        }
        return Collections.unmodifiableMap(keys);
    }
}
