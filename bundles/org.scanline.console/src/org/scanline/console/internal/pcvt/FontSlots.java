package org.scanline.console.internal.pcvt;

import java.util.ArrayList;
import java.util.List;
import org.scanline.console.Size;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.console.pcvt.VideoIoctls.FontAttributes;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;

/** What the driver knows of the adapter's font slots, which decides the sizes that it can show. */
final class FontSlots {
    static final int NO_SLOT = -1;

    private static final int VGA_LINES = 400;
    private static final int EGA_LINES = 350;
    private static final int MOST_VGA_LINES = 480;

    private final AdapterType adapter;
    private final List<FontAttributes> slots = new ArrayList<>();

    FontSlots(AdapterType adapter) {
        this.adapter = adapter;
        int height = adapter.bootMode().cellHeight();
        for (int slot = 0; slot < Math.max(1, adapter.fontSlots()); slot++) {
            slots.add(attributes(slot, slot == 0, Size.STANDARD.rows(), height));
        }
    }

    static List<Integer> rowsOf(AdapterType adapter) {
        if (adapter.isVga()) {
            return List.of(25, 28, 40, 50);
        }
        return adapter.isEga() ? List.of(25, 35, 43) : List.of(25);
    }

    static int scanLinesOf(AdapterType adapter) {
        return adapter.isEga() ? EGA_LINES : VGA_LINES;
    }

    /** The most rows of this adapter's that are within the limit, but at least 25. */
    static int rowsWithin(AdapterType adapter, int limit) {
        return rowsOf(adapter).stream().filter(rows -> rows <= limit).reduce(Size.STANDARD.rows(), Math::max);
    }

    static FontAttributes attributes(int slot, boolean loaded, int rows, int height) {
        return new FontAttributes(
                slot, loaded, VideoIoctls.ROWS.indexOf(rows), height - 1, rows * height - VideoIoctls.SCAN_LINE_BIAS);
    }

    int clamp(int slot) {
        return Math.max(0, Math.min(slots.size() - 1, slot));
    }

    FontAttributes get(int slot) {
        return slots.get(slot);
    }

    int height(int slot) {
        return get(slot).characterScanLines() + 1;
    }

    int rows(int slot) {
        return VideoIoctls.ROWS.get(get(slot).size());
    }

    /** Grants as much of the request as fits. */
    void set(FontAttributes request) {
        int slot = clamp(request.slot());
        int lastLine = Math.floorMod(request.characterScanLines(), FontMemory.MOST_LINES);
        int most = (adapter.isEga() ? EGA_LINES : MOST_VGA_LINES) - VideoIoctls.SCAN_LINE_BIAS;
        int lines = Math.min(request.screenScanLines(), most);
        int limit = (lines + VideoIoctls.SCAN_LINE_BIAS) / (lastLine + 1);
        if (isSize(request.size()) && rowsOf(adapter).contains(VideoIoctls.ROWS.get(request.size()))) {
            limit = Math.min(limit, VideoIoctls.ROWS.get(request.size()));
        }
        int size = VideoIoctls.ROWS.indexOf(rowsWithin(adapter, limit));
        slots.set(slot, new FontAttributes(slot, request.loaded(), size, lastLine, lines));
    }

    private static boolean isSize(int code) {
        return code >= 0 && code < VideoIoctls.ROWS.size();
    }

    /** The lowest slot with this size code, loaded or not. */
    int withSize(int size) {
        for (int slot = 0; slot < adapter.fontSlots(); slot++) {
            if (get(slot).size() == size) {
                return slot;
            }
        }
        return NO_SLOT;
    }

    /** The low font of a screen that uses this slot. */
    int low(int slot) {
        int first = nextLike(slot, 0);
        return first == NO_SLOT ? slot : first;
    }

    int high(int slot) {
        return nextLike(slot, low(slot) + 1);
    }

    private int nextLike(int slot, int from) {
        FontAttributes wanted = get(slot);
        for (int other = from; other < slots.size(); other++) {
            FontAttributes found = get(other);
            if (found.loaded()
                    && found.size() == wanted.size()
                    && found.characterScanLines() == wanted.characterScanLines()
                    && found.screenScanLines() == wanted.screenScanLines()) {
                return other;
            }
        }
        return NO_SLOT;
    }
}
