package org.scanline.console.internal.pcvt.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.console.IoctlException;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.pcvt.KeyboardIoctls;
import org.scanline.console.pcvt.KeyboardIoctls.KeyDefinition;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** The table that {@code kcon -l} prints. */
record KeyListing(boolean octal, boolean escapeAsNumber) {
    private static final List<String> TYPE_NAMES = List.of(
            "NONE",
            "SHIFT",
            "ALT/META",
            "NUMLOCK",
            "CONTROL",
            "CAPSLOCK",
            "ASCII",
            "SCROLL",
            "FUNCTION",
            "KEYPAD",
            "BREAK",
            "ALTGR",
            "SHIFTLOCK",
            "CURSOR",
            "RETURN");
    private static final Set<Type> WITH_STRINGS =
            Set.of(Type.NUM, Type.ASCII, Type.FUNC, Type.KP, Type.CURSOR, Type.RETURN);
    private static final List<String> HEADINGS = List.of("Normal", "Shift", "Control", "Altgr");
    private static final int WIDTH = 15;
    private static final char ESC = 0x1B;

    void print(KeyboardIoctls keyboard, Invocation call) throws IoctlException {
        List<KeyDefinition> keys = new ArrayList<>();
        for (int number = 1; number <= PcvtTable.LAST_KEY; number++) {
            keys.add(keyboard.currentKey(number));
        }
        int columns = keys.stream().anyMatch(key -> type(key) == Type.ALTGR) ? HEADINGS.size() : HEADINGS.size() - 1;
        call.print("S Key KeyType  ");
        HEADINGS.subList(0, columns).forEach(heading -> call.printf(" %-15s", heading));
        call.print("\n- --- ---------" + (" " + "-".repeat(WIDTH)).repeat(columns) + "\n");
        for (KeyDefinition key : keys) {
            if (key.type() == Type.NONE.ordinal()) {
                continue;
            }
            boolean overlaid = (key.type() & KeyboardIoctls.OVERLAID) != 0;
            call.printf(
                    "%s %03d %-9s ",
                    overlaid ? "!" : "-", key.number(), TYPE_NAMES.get(type(key).ordinal()));
            Stream.of(key.normal(), key.shift(), key.ctrl(), key.altGr())
                    .limit(WITH_STRINGS.contains(type(key)) ? columns : 0)
                    .forEach(string -> call.printf("%-15s ", key.builtInAction() ? "Function()" : shown(string)));
            call.print("\n");
        }
    }

    private static Type type(KeyDefinition key) {
        return Type.values()[key.type() & ~KeyboardIoctls.OVERLAID];
    }

    private String shown(String string) {
        StringBuilder text = new StringBuilder();
        for (char code : string.toCharArray()) {
            if (code > ' ' && code <= '~' || code >= 0xA0) {
                text.append(code);
            } else if (code == ESC && !escapeAsNumber) {
                text.append("ESC ");
            } else {
                text.append(String.format(octal ? "\\%03o " : "0x%02X ", (int) code));
            }
        }
        return text.toString();
    }
}
