package org.scanline.console.internal.syscons;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Size;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.hardware.VideoMode;

/**
 * How a virtual terminal is shown.
 *
 * @param raster whether the driver draws the text itself, in a graphics mode
 */
record Layout(ModeInfo mode, Size size, int fontHeight, boolean raster) {
    static Layout text(ModeInfo mode) {
        return new Layout(mode, Modes.sizeOf(mode), mode.cellHeight(), false);
    }

    /** As many cells as fit. */
    static Layout raster(ModeInfo mode, int fontHeight) {
        return new Layout(
                mode, new Size(mode.width() / mode.cellWidth(), mode.height() / fontHeight), fontHeight, true);
    }

    /** The layouts that a configuration can start in, one for each size and the default first. */
    static List<Layout> offered(Configuration configuration, List<Integer> preferredHeights) {
        KernelOptions options = new KernelOptions(configuration);
        Modes modes = new Modes(configuration.adapter(), options);
        Map<Size, Layout> layouts = new LinkedHashMap<>();
        Optional<ModeInfo> vesa = modes.numbered(Modes.VESA_800X600);
        if (vesa.isPresent() && options.bootsIntoRasterText()) {
            add(layouts, raster(vesa.get(), 16));
        }
        if (!options.modeChange()) {
            add(layouts, text(modes.boot()));
            return List.copyOf(layouts.values());
        }
        Stream<Size> sizes = modes.all().stream()
                .map(Modes::sizeOf)
                .sorted(Comparator.comparingInt(Size::columns).thenComparingInt(Size::rows));
        Stream.concat(Stream.of(Size.STANDARD), sizes)
                .distinct()
                .forEach(size -> modes.text(size, preferredHeights).ifPresent(mode -> add(layouts, text(mode))));
        if (vesa.isPresent() && options.allowsPixelMode()) {
            Fonts.HEIGHTS.forEach(height -> add(layouts, raster(vesa.get(), height)));
        }
        return List.copyOf(layouts.values());
    }

    boolean isGraphics() {
        return mode.isGraphics() && !raster;
    }

    VideoMode picture(Modes modes) {
        return raster
                ? VideoMode.raster(mode.width(), mode.height(), size.columns(), size.rows(), fontHeight)
                : modes.picture(mode);
    }

    private static void add(Map<Size, Layout> layouts, Layout layout) {
        layouts.putIfAbsent(layout.size(), layout);
    }
}
