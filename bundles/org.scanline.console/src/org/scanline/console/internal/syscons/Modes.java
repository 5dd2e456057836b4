package org.scanline.console.internal.syscons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scanline.console.Size;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.VideoMode;

/** The video modes that an adapter's BIOS has. */
final class Modes {
    static final int VESA_800X600 = 258;

    private static final int FIRST_VESA = 256;
    private static final int WIDE = 90;
    private static final Set<Integer> MONOCHROME = Set.of(7, 15, 17, 25, 31, 33, 35, 41, 43, 45, 47, 49);
    private static final Set<Integer> OF_CGA = Set.of(0, 1, 2, 3, 4, 5, 6);
    private static final Set<Integer> ADDED_BY_EGA = Set.of(7, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 112, 113);

    /** In the order in which CONS_FINDMODE tries them. */
    private static final List<ModeInfo> ALL = table();

    private final AdapterType type;
    private final List<ModeInfo> supported;

    Modes(AdapterType type, KernelOptions options) {
        this.type = type;
        this.supported = ALL.stream().filter(mode -> supports(mode, options)).toList();
    }

    List<ModeInfo> all() {
        return supported;
    }

    Optional<ModeInfo> numbered(int number) {
        return supported.stream().filter(mode -> mode.number() == number).findFirst();
    }

    boolean canChange() {
        return type.fontSlots() > 0;
    }

    ModeInfo boot() {
        return text(Size.STANDARD, List.of()).orElseThrow();
    }

    /** The text mode of a size: one with a font of a preferred height if there is one, else with the tallest font. */
    Optional<ModeInfo> text(Size size, List<Integer> preferredHeights) {
        return supported.stream()
                .filter(mode -> !mode.isGraphics() && sizeOf(mode).equals(size))
                .max(Comparator.comparing((ModeInfo mode) -> preferredHeights.contains(mode.cellHeight()))
                        .thenComparingInt(ModeInfo::cellHeight)
                        .thenComparing(mode -> !mode.has(ModeInfo.VESA))
                        .thenComparingInt(ModeInfo::number));
    }

    static Size sizeOf(ModeInfo mode) {
        return mode.isGraphics()
                ? new Size(mode.width() / mode.cellWidth(), mode.height() / mode.cellHeight())
                : new Size(mode.width(), mode.height());
    }

    /** What the monitor shows in a mode without raster text. */
    VideoMode picture(ModeInfo mode) {
        if (mode.isGraphics()) {
            return VideoMode.graphics(mode.width(), mode.height());
        }
        VideoMode usual = type.textMode(mode.width(), mode.height(), mode.cellHeight());
        // A VGA draws nine dots only in its own modes, not in those it took over or that VESA added.
        if (type != AdapterType.VGA || isVgaMode(mode)) {
            return usual;
        }
        int width = usual.columns() * mode.cellWidth() * usual.dotWidth();
        return new VideoMode(
                usual.kind(),
                width,
                usual.height(),
                usual.columns(),
                usual.rows(),
                mode.cellWidth(),
                usual.cellHeight(),
                usual.dotWidth());
    }

    private static boolean isVgaMode(ModeInfo mode) {
        return mode.number() < FIRST_VESA && !OF_CGA.contains(mode.number()) && !ADDED_BY_EGA.contains(mode.number());
    }

    private boolean supports(ModeInfo mode, KernelOptions options) {
        if (mode.has(ModeInfo.COLOUR) == type.isMonochrome()) {
            return false;
        }
        if (type.isVga()) {
            return mode.has(ModeInfo.VESA) ? options.vesa() : mode.width() != WIDE || options.width90();
        }
        if (type.isMda()) {
            return mode.number() == 7;
        }
        return OF_CGA.contains(mode.number()) || type.isEga() && ADDED_BY_EGA.contains(mode.number());
    }

    private static List<ModeInfo> table() {
        List<ModeInfo> modes = new ArrayList<>();
        addText(modes, 40, 25, 8, 0, 1);
        addText(modes, 80, 25, 8, 2, 3);
        addText(modes, 40, 25, 14, 19, 20);
        addText(modes, 80, 25, 14, 21, 22);
        addText(modes, 40, 25, 16, 23);
        addText(modes, 80, 25, 16, 25, 24);
        addText(modes, 80, 25, 14, 7);
        addText(modes, 80, 43, 8, 112, 113);
        addText(modes, 80, 30, 16, 33, 32);
        addText(modes, 80, 50, 8, 31, 30);
        addText(modes, 80, 60, 8, 35, 34);
        addText(modes, 90, 25, 16, 41, 40);
        addText(modes, 90, 30, 16, 43, 42);
        addText(modes, 90, 43, 8, 45, 44);
        addText(modes, 90, 50, 8, 47, 46);
        addText(modes, 90, 60, 8, 49, 48);
        addGraphics(modes);
        addText(modes, 80, 60, 8, 264);
        addText(modes, 132, 25, 16, 265);
        addText(modes, 132, 43, 8, 266);
        addText(modes, 132, 50, 8, 267);
        addText(modes, 132, 60, 8, 268);
        return List.copyOf(modes);
    }

    private static void addGraphics(List<ModeInfo> modes) {
        modes.add(graphics(4, 320, 200, 2, ModeInfo.MODEL_CGA));
        modes.add(graphics(5, 320, 200, 2, ModeInfo.MODEL_CGA));
        modes.add(graphics(6, 640, 200, 1, ModeInfo.MODEL_CGA));
        int[][] planar = {
            {13, 320, 200},
            {14, 640, 200},
            {15, 640, 350},
            {17, 640, 350},
            {18, 640, 350},
            {26, 640, 480},
            {27, 640, 480},
            {258, 800, 600},
            {260, 1024, 768},
            {262, 1280, 1024}
        };
        for (int[] mode : planar) {
            modes.add(graphics(mode[0], mode[1], mode[2], 4, ModeInfo.MODEL_PLANAR));
        }
        modes.add(graphics(16, 640, 350, 2, ModeInfo.MODEL_PLANAR));
        modes.add(graphics(37, 320, 240, 8, ModeInfo.MODEL_VGAX));
        int[][] packed = {
            {28, 320, 200}, {256, 640, 400}, {257, 640, 480}, {259, 800, 600}, {261, 1024, 768}, {263, 1280, 1024}
        };
        for (int[] mode : packed) {
            modes.add(graphics(mode[0], mode[1], mode[2], 8, ModeInfo.MODEL_PACKED));
        }
        int number = 269;
        for (int[] size : new int[][] {{320, 200}, {640, 480}, {800, 600}, {1024, 768}, {1280, 1024}}) {
            for (int depth : new int[] {15, 16, 24}) {
                modes.add(graphics(number++, size[0], size[1], depth, ModeInfo.MODEL_DIRECT));
            }
        }
    }

    private static void addText(List<ModeInfo> modes, int columns, int rows, int height, int... numbers) {
        for (int number : numbers) {
            int depth = MONOCHROME.contains(number) ? 2 : 4;
            modes.add(new ModeInfo(number, flags(number), columns, rows, 8, height, depth, 1, ModeInfo.MODEL_TEXT));
        }
    }

    private static ModeInfo graphics(int number, int width, int height, int depth, int model) {
        int cellHeight = height < 350 ? 8 : height == 350 ? 14 : 16;
        int planes = model == ModeInfo.MODEL_PLANAR ? depth : model == ModeInfo.MODEL_VGAX ? 4 : 1;
        return new ModeInfo(
                number, flags(number) | ModeInfo.GRAPHICS, width, height, 8, cellHeight, depth, planes, model);
    }

    private static int flags(int number) {
        return (MONOCHROME.contains(number) ? 0 : ModeInfo.COLOUR) | (number >= FIRST_VESA ? ModeInfo.VESA : 0);
    }
}
