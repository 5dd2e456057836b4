package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.CellLook;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;

/**
 * The colour registers of a console at one moment, and how much each text colour is used.
 *
 * @param loaded the palette that the console was last given
 * @param colours by the nibble of an attribute
 * @param dac empty on an adapter without one
 */
record Hardware(AdapterType type, Depth depth, Optional<Palette> loaded, List<Route> colours, List<Integer> dac) {
    /**
     * The way of one text colour to the monitor.
     *
     * @param register the value of its register in the attribute controller
     * @param asText the number of cells that have it as their foreground, blanks aside
     */
    record Route(int register, int dacEntry, int rgb, int asText, int asBackground) {
        boolean isUsed() {
            return asText + asBackground > 0;
        }
    }

    static Hardware of(Console console) {
        return console.inspect((adapter, keyboard) -> new Hardware(
                adapter.type(),
                depthOf(console),
                console.setup().palette(),
                routes(adapter),
                adapter.type().hasDac()
                        ? IntStream.of(adapter.dac().save()).boxed().toList()
                        : List.of()));
    }

    static Depth depthOf(Console console) {
        Configuration configuration = console.setup().configuration();
        return configuration.written(Setting.TARGET).equalsIgnoreCase("freebsd-vt")
                ? Depth.WHOLE_PERCENTS
                : depthOf(configuration.adapter());
    }

    Hardware withoutUse() {
        return new Hardware(
                type,
                depth,
                loaded,
                colours.stream()
                        .map(route -> new Route(route.register(), route.dacEntry(), route.rgb(), 0, 0))
                        .toList(),
                dac);
    }

    /** Whether the adapter has an attribute controller. */
    boolean hasRegisters() {
        return type.isEga() || type.isVga();
    }

    boolean isFixed() {
        return type.isMonochrome() || type == AdapterType.CGA;
    }

    /** Whether the text colours lie in the DAC where the BIOS puts them, rather than in its first sixteen entries. */
    boolean hasBiosLayout() {
        return !dac.isEmpty()
                && TextColour.ALL.stream()
                        .allMatch(colour -> colours.get(colour.vga()).register() == colour.biosDacEntry());
    }

    /** The DAC entry that holds a palette entry, and the reverse. */
    int place(int entry) {
        return hasBiosLayout() ? Palette.biosPlace(entry) : entry;
    }

    /** The colour that the hardware holds for a palette entry. */
    int rgb(int entry) {
        if (dac.isEmpty() || isFixed() && entry < TextColour.COUNT) {
            return entry < TextColour.COUNT ? colours.get(entry).rgb() : 0;
        }
        return dac.get(entry < TextColour.COUNT ? colours.get(entry).register() : place(entry));
    }

    /** The palette entries that a program or a tool has changed since the palette was loaded, with their colours. */
    Map<Integer, Integer> changes() {
        if (dac.isEmpty() || isFixed()) {
            return Map.of();
        }
        Palette expected = loaded.orElse(Palette.VGA).withAllDacEntries();
        return IntStream.range(0, hasBiosLayout() ? Palette.DAC_ENTRIES : TextColour.COUNT)
                .filter(entry -> rgb(entry) != depthOf(type).shown(expected.entry(entry)))
                .boxed()
                .collect(Collectors.toMap(Function.identity(), this::rgb));
    }

    private static Depth depthOf(AdapterType type) {
        if (type == AdapterType.FRAMEBUFFER) {
            return Depth.EIGHT_BITS;
        }
        return type.hasDac() ? Depth.VGA_DAC : Depth.EGA;
    }

    private static List<Route> routes(Adapter adapter) {
        int[] asText = new int[TextColour.COUNT];
        int[] asBackground = new int[TextColour.COUNT];
        int columns = adapter.mode().columns();
        for (int cell = 0; cell < adapter.cells().length; cell++) {
            CellLook look = adapter.look(cell / columns, cell % columns);
            asText[look.foreground()] += look.glyph() == ' ' ? 0 : 1;
            asBackground[look.background()]++;
        }
        return IntStream.range(0, TextColour.COUNT)
                .mapToObj(colour -> new Route(
                        adapter.attributes().palette(colour),
                        adapter.dacEntry(colour),
                        adapter.textRgb(colour),
                        asText[colour],
                        asBackground[colour]))
                .toList();
    }
}
