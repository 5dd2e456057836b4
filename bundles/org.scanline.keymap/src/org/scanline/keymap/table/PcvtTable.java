package org.scanline.keymap.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * pcvt's keymap: the built-in definitions of keys 1 to 127, and overlays that replace some.
 *
 * @param overlays by key number, in the order in which they were set
 */
public record PcvtTable(Map<Integer, PcvtKey> overlays) {
    public static final int LAST_KEY = 127;
    public static final int MAX_OVERLAYS = 64;
    public static final PcvtTable US = new PcvtTable(Map.of());

    private static final Map<Integer, PcvtKey> BUILT_IN = PcvtDefaults.keys();

    public PcvtTable {
        overlays = Collections.unmodifiableMap(new LinkedHashMap<>(overlays));
    }

    public static PcvtKey builtIn(int number) {
        return BUILT_IN.getOrDefault(number, PcvtKey.of(PcvtKey.Type.NONE));
    }

    /** 1 to 12 for the keys F1 to F12, which run built-in actions rather than send strings; else 0. */
    public static int functionKey(int number) {
        return number >= 112 && number <= 123 ? number - 111 : 0;
    }

    public PcvtKey key(int number) {
        return overlays.getOrDefault(number, builtIn(number));
    }

    public boolean isOverlaid(int number) {
        return overlays.containsKey(number);
    }

    /** Whether the driver would take an overlay for this key. */
    public boolean hasRoomFor(int number) {
        return isOverlaid(number) || overlays.size() < MAX_OVERLAYS;
    }

    public PcvtTable with(int number, PcvtKey key) {
        Map<Integer, PcvtKey> changed = new LinkedHashMap<>(overlays);
        changed.put(number, key);
        return new PcvtTable(changed);
    }

    public PcvtTable without(int number) {
        Map<Integer, PcvtKey> changed = new LinkedHashMap<>(overlays);
        changed.remove(number);
        return new PcvtTable(changed);
    }
}
