package org.scanline.keymap.internal.keycap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.keymap.pcvt.FunctionKeys;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/**
 * The keys that an entry defines. The driver sends NUL for an empty string; here the two are kept apart, because an
 * empty string is how authors say "nothing".
 *
 * @param overlays by key number, in the order in which they are set
 */
record Definitions(Map<Integer, PcvtKey> overlays) {
    static final Definitions NONE = new Definitions(Map.of());
    static final String NUL = "\0";

    /** Ctrl makes NUL of these two keys, 2 and Space. */
    private static final List<Integer> NUL_KEYS = List.of(3, 61);

    static PcvtKey builtIn(int number) {
        PcvtKey key = PcvtTable.builtIn(number);
        return NUL_KEYS.contains(number) ? Slot.key(slot -> slot == Slot.CTRL ? NUL : slot.in(key)) : key;
    }

    /** The nearest that a field can come to a built-in key: it cannot give the handling of a keypad or cursor key. */
    static PcvtKey copyOfBuiltIn(int number) {
        PcvtKey key = builtIn(number);
        if (PcvtTable.functionKey(number) > 0) {
            return Slot.key(slot -> FunctionKeys.usualString(PcvtTable.functionKey(number)));
        }
        boolean hasStrings = key.type() != Type.NONE && Role.of(key.type()).isEmpty();
        return hasStrings && key.type() != Type.ASCII ? Slot.key(slot -> key.normal()) : key;
    }

    PcvtKey key(int number) {
        return overlays.getOrDefault(number, builtIn(number));
    }

    /** What another key needs in order to do the same as this one. */
    PcvtKey copyOf(int number) {
        PcvtKey key = overlays.getOrDefault(number, copyOfBuiltIn(number));
        boolean actsAsFunctionKey = PcvtTable.functionKey(number) > 0 && key.type() == Type.ASCII;
        return actsAsFunctionKey ? Slot.key(slot -> slot.in(slot == Slot.ALT_GR ? key : copyOfBuiltIn(number))) : key;
    }

    PcvtTable table() {
        Map<Integer, PcvtKey> keys = new LinkedHashMap<>();
        overlays.forEach((number, key) -> keys.put(
                number, Slot.key(slot -> slot.in(key).split(NUL, -1)[0]).withType(key.type())));
        return new PcvtTable(keys);
    }
}
