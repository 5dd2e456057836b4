package org.scanline.keymap.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scanline.formats.CodePage;

/**
 * A syscons keymap as the kernel holds it.
 *
 * @param rows the defined rows by key code; those from {@link #ALT_GR_GROUP} on are the same keys' second group
 * @param accents the defined accents by index
 * @param codePage what the characters mean; none in the Unicode variant, whose characters are sent as UTF-8
 */
public record SysconsTable(
        Map<Integer, SysconsRow> rows, Map<Integer, SysconsAccent> accents, Optional<CodePage> codePage) {
    public static final int ROWS = 256;
    public static final int ALT_GR_GROUP = 128;
    public static final int SCREENS = 16;
    public static final int FUNCTION_KEYS = 96;

    /** The keymap that is compiled into the kernel. */
    public static final SysconsTable US = SysconsDefaults.table();

    public SysconsTable {
        rows = Collections.unmodifiableMap(new TreeMap<>(rows));
        accents = Collections.unmodifiableMap(new TreeMap<>(accents));
    }

    /** What function key 1 to 96 sends until {@code kbdcontrol -f} changes it; each character is a byte. */
    public static String defaultString(int functionKey) {
        return SysconsDefaults.string(functionKey);
    }

    public SysconsRow row(int number) {
        return rows.getOrDefault(number, SysconsRow.UNDEFINED);
    }

    public SysconsAccent accent(int index) {
        return accents.getOrDefault(index, SysconsAccent.UNDEFINED);
    }

    /** The highest defined row plus one. */
    public int keyCount() {
        return rows.isEmpty() ? 0 : Collections.max(rows.keySet()) + 1;
    }

    public boolean isUnicode() {
        return codePage.isEmpty();
    }

    /** The kernel's table after loading this one: a file without keys replaces only the accents, if it has any. */
    public SysconsTable loadedOver(SysconsTable current) {
        if (!rows.isEmpty()) {
            return this;
        }
        return accents.isEmpty() ? current : new SysconsTable(current.rows, accents, current.codePage);
    }
}
