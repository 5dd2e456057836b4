package org.scanline.terminal.pcvt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The values of one screen's user-defined keys. Space once given to a key is not given back until all are cleared. */
final class UserKeys {

    static final int SPACE = 300;

    private static final int FIRST_KEY = 17;
    private static final int LAST_KEY = 34;
    private static final int OVERHEAD = 2;

    private final Map<Integer, byte[]> values = new HashMap<>();
    private int used;

    void clear() {
        values.clear();
        used = 0;
    }

    /** A key that has a value already cannot get a longer one. */
    void define(int key, byte[] value) {
        if (isDefined(key)) {
            values.put(key, Arrays.copyOf(value, Math.min(value.length, valueOf(key).length)));
        } else if (key >= FIRST_KEY && key <= LAST_KEY && used + value.length + OVERHEAD <= SPACE) {
            values.put(key, value);
            used += value.length + OVERHEAD;
        }
    }

    boolean isDefined(int key) {
        return valueOf(key).length > 0;
    }

    byte[] sentBy(int key) {
        byte[] value = valueOf(key);
        int length = 0;
        while (length < value.length && value[length] != 0) {
            length++;
        }
        return Arrays.copyOf(value, length);
    }

    private byte[] valueOf(int key) {
        return values.getOrDefault(key, new byte[0]);
    }
}
