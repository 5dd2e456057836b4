package org.scanline.hardware.ui.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.FontMemory;
import org.scanline.hardware.VideoMode;

/** Puts an adapter's registers into words. */
final class AdapterFacts {
    private AdapterFacts() {}

    static Map<String, String> of(Adapter adapter) {
        VideoMode mode = adapter.mode();
        FontMemory fonts = adapter.fonts();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Adapter", adapter.type().title() + (adapter.isDisplayOn() ? "" : ", blanked"));
        facts.put("Mode", mode(mode));
        facts.put(
                "Resolution",
                "%dx%d at %d Hz"
                        .formatted(mode.width(), mode.height(), adapter.type().framesPerSecond()));
        if (mode.kind() != VideoMode.Kind.GRAPHICS) {
            facts.put("Cell", cell(adapter));
            facts.put(
                    "Fonts",
                    fonts.has512Glyphs()
                            ? "512 glyphs, slots %d, %d".formatted(fonts.lowSlot(), fonts.highSlot())
                            : "256 glyphs, slot " + fonts.lowSlot());
            facts.put("Cursor", cursor(adapter));
        }
        facts.put(
                "Border",
                adapter.type().isMda() ? "none" : "%02X = #%06X".formatted(adapter.border(), adapter.borderRgb()));
        if (mode.kind() == VideoMode.Kind.TEXT) {
            facts.put("Bit 7", adapter.attributes().isBlinking() ? "blinks" : "bright background");
        }
        return facts;
    }

    /** The name of a font slot, with the part that it plays. */
    static String slot(Adapter adapter, int slot) {
        FontMemory fonts = adapter.fonts();
        String name = adapter.type().fontSlots() == 0 ? "ROM" : Integer.toString(slot);
        if (slot == fonts.lowSlot()) {
            return name + (fonts.has512Glyphs() ? " low" : " low, high");
        }
        return slot == fonts.highSlot() ? name + " high" : name;
    }

    private static String mode(VideoMode mode) {
        String size = mode.columns() + "x" + mode.rows();
        return switch (mode.kind()) {
            case TEXT -> size + " text";
            case RASTER -> size + " raster text";
            case FRAME_BUFFER -> size + " frame buffer";
            case GRAPHICS -> "graphics";
        };
    }

    private static String cell(Adapter adapter) {
        VideoMode mode = adapter.mode();
        boolean joins = mode.kind() == VideoMode.Kind.TEXT
                && mode.cellWidth() > Byte.SIZE
                && adapter.attributes().hasLineGraphics();
        return mode.cellWidth() + "x" + mode.cellHeight() + (mode.dotWidth() > 1 ? ", doubled" : "")
                + (joins ? ", C0-DF join" : "");
    }

    private static String cursor(Adapter adapter) {
        Cursor cursor = adapter.cursor();
        int height = adapter.mode().cellHeight();
        boolean lit = IntStream.range(0, height).anyMatch(line -> cursor.covers(line, adapter.type(), height));
        if (cursor.row() < 0 || !lit) {
            return "hardware cursor off";
        }
        return "lines %d-%d at %d,%d".formatted(cursor.startLine(), cursor.endLine(), cursor.row(), cursor.column());
    }
}
