package org.scanline.deploy;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The fonts that a system loads.
 *
 * @param loader the program that loads them
 * @param formats the ids of the formats that it reads, the one to export first
 * @param counts the numbers of glyphs that it takes; empty for any up to {@code maxGlyphs}
 */
public record FontLimits(
        String loader,
        List<String> formats,
        List<Integer> widths,
        List<Integer> heights,
        List<Integer> counts,
        int maxGlyphs) {
    private static final List<Integer> EIGHT = List.of(8);

    static final FontLimits PCVT = new FontLimits("loadfont", List.of("raw"), EIGHT, range(8, 20), List.of(256), 256);
    static final FontLimits SYSCONS =
            new FontLimits("vidcontrol", List.of("raw"), EIGHT, List.of(8, 14, 16), List.of(256), 256);
    static final FontLimits VT =
            new FontLimits("vidcontrol", List.of("vfnt"), range(1, 128), range(1, 128), List.of(), 65_536);
    static final FontLimits NETBSD = wscons(List.of("wsf", "raw"));
    static final FontLimits OPENBSD = wscons(List.of("raw"));
    static final FontLimits FRAME_BUFFER = linux(range(1, 64), range(1, 128));
    static final FontLimits VGA_TEXT = linux(EIGHT, range(1, 32));

    public boolean takesCell(int width, int height) {
        return widths.contains(width) && heights.contains(height);
    }

    /** For a format that stores the halves of wide glyphs, count those. */
    public boolean takesCount(int glyphs) {
        return counts.isEmpty() ? glyphs <= maxGlyphs : counts.contains(glyphs);
    }

    private static FontLimits linux(List<Integer> widths, List<Integer> heights) {
        return new FontLimits("setfont", List.of("psf", "raw", "cp"), widths, heights, List.of(256, 512), 512);
    }

    /** wscons leaves sizes to the display driver, so only those of Scanline's own model apply. */
    private static FontLimits wscons(List<String> formats) {
        return new FontLimits("wsfontload", formats, range(1, 256), range(1, 256), List.of(), Integer.MAX_VALUE);
    }

    private static List<Integer> range(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
