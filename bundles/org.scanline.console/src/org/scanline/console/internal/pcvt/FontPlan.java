package org.scanline.console.internal.pcvt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.internal.pcvt.tools.RawGlyphs;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;

/**
 * The fonts to load at power-on, as a boot script would load them: a low font for each size in an even slot, and its
 * high font in the next. The size to start in gets slot 0, because bold text is drawn from there.
 */
record FontPlan(List<Load> loads) {
    /** {@code font} is the user's, or none for the built-in one. */
    record Load(int slot, int rows, int height, boolean high, Optional<BitmapFont> font) {
        boolean isSameAs(Load other) {
            return font.equals(other.font);
        }

        void into(FontMemory memory) {
            BitmapFont source =
                    font.orElseGet(() -> high ? BuiltInFonts.pcvtHigh(height) : BuiltInFonts.pcvtLow(height));
            for (int code = 0; code < FontMemory.GLYPHS_PER_SLOT; code++) {
                memory.load(slot, code, RawGlyphs.lines(source, code));
            }
        }
    }

    static FontPlan of(Setup setup) throws FormatException {
        Configuration configuration = setup.configuration();
        AdapterType adapter = configuration.adapter();
        int firstRows = configuration.size().rows();
        if (adapter.fontSlots() == 0) {
            return new FontPlan(
                    List.of(new Load(0, firstRows, adapter.bootMode().cellHeight(), false, Optional.empty())));
        }
        Map<Integer, BitmapFont> low = byRows(setup, Setting.FONT);
        Map<Integer, BitmapFont> high = byRows(setup, Keys.HIGH_FONT);
        boolean paired = !high.isEmpty()
                || !configuration.list(Keys.HIGH_FONT).stream().allMatch(Keys.NONE::equals)
                || !setup.fonts(Keys.SOFT_FONT).isEmpty();
        List<Integer> sizes = new ArrayList<>(FontSlots.rowsOf(adapter));
        sizes.sort(Comparator.comparing(rows -> rows != firstRows));
        List<Load> loads = new ArrayList<>();
        int slot = 0;
        for (int index = 0; index < sizes.size() && slot < adapter.fontSlots(); index++) {
            int rows = sizes.get(index);
            Optional<BitmapFont> font = Optional.ofNullable(low.get(rows));
            Optional<BitmapFont> second = Optional.ofNullable(high.get(rows));
            int height = font.map(BitmapFont::height).orElse(FontSlots.scanLinesOf(adapter) / rows);
            if (second.isPresent() && second.get().height() != height) {
                throw configuration.error(
                        Keys.HIGH_FONT,
                        "a high font of " + second.get().height() + " lines needs a low font of the same height, not "
                                + height);
            }
            loads.add(new Load(slot, rows, height, false, font));
            if (second.isPresent() || paired && BuiltInFonts.HEIGHTS.contains(height)) {
                loads.add(new Load(slot + 1, rows, height, true, second));
            }
            slot += paired || slot == 0 || adapter.isVga() ? 2 : 1;
        }
        return new FontPlan(loads);
    }

    /** Whether the other plan puts fonts of the same kinds into the same slots. */
    boolean hasLayoutOf(FontPlan other) {
        Function<Load, List<Integer>> layout = load -> List.of(load.slot(), load.rows(), load.height());
        return loads.stream()
                .map(layout)
                .toList()
                .equals(other.loads.stream().map(layout).toList());
    }

    void describeTo(FontSlots slots) {
        // Left at 25 rows, an empty slot 1 would be taken for that size in place of a loaded one above it.
        if (loads.size() > 1) {
            slots.set(FontSlots.attributes(
                    1, false, loads.get(0).rows(), loads.get(0).height()));
            loads.forEach(load -> slots.set(FontSlots.attributes(load.slot(), true, load.rows(), load.height())));
        }
    }

    private static Map<Integer, BitmapFont> byRows(Setup setup, String key) throws FormatException {
        AdapterType adapter = setup.configuration().adapter();
        Map<Integer, BitmapFont> fonts = new HashMap<>();
        for (BitmapFont font : setup.fonts(key)) {
            Optional<String> misfit = RawGlyphs.misfit(font);
            if (misfit.isPresent()) {
                throw setup.configuration().error(key, misfit.get());
            }
            int rows = FontSlots.rowsWithin(adapter, FontSlots.scanLinesOf(adapter) / font.height());
            BitmapFont rival = fonts.get(rows);
            if (rival == null
                    || Math.abs(FontSlots.scanLinesOf(adapter) - rows * font.height())
                            <= Math.abs(FontSlots.scanLinesOf(adapter) - rows * rival.height())) {
                fonts.put(rows, font);
            }
        }
        return fonts;
    }
}
