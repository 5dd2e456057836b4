package org.scanline.palette.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** How a plain list of colours numbers its first sixteen. */
enum Order {
    ANSI,
    VGA;

    static Order chosen(Options options, Order otherwise, Report report) throws FormatException {
        String value = options.get(PaletteFormats.ORDER).orElse(otherwise.id());
        for (Order order : values()) {
            if (order.id().equalsIgnoreCase(value)) {
                return order;
            }
        }
        throw report.refusal("unknown colour order '" + value + "'; use ansi or vga");
    }

    /** VGA only if colours 1 and 3 lean to blue and 4 and 6 to red: lists of terminal colours are far more common. */
    static Order guess(List<Integer> colours) {
        IntUnaryOperator warmth = position -> Rgb.red(colours.get(position)) - Rgb.blue(colours.get(position));
        boolean vga = colours.size() > TextColour.BROWN.vga()
                && Stream.of(TextColour.BLUE, TextColour.CYAN).allMatch(c -> warmth.applyAsInt(c.vga()) < 0)
                && Stream.of(TextColour.RED, TextColour.BROWN).allMatch(c -> warmth.applyAsInt(c.vga()) > 0);
        return vga ? VGA : ANSI;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The choice that is in force when this order is the guess. */
    Choice choice(Options options) {
        String value = options.get(PaletteFormats.ORDER).orElse(id()).toLowerCase(Locale.ROOT);
        return new Choice(PaletteFormats.ORDER, "Colour order", value, List.of(ANSI.id(), VGA.id()));
    }

    /** The palette entry at this position of the list. */
    int entry(int position) {
        return this == ANSI && position >= 0 && position < TextColour.COUNT
                ? TextColour.ofAnsi(position).vga()
                : position;
    }

    /** Standard colours make up for a list that is shorter than sixteen. */
    Palette palette(List<Integer> colours) {
        int[] entries = Arrays.copyOf(Palette.VGA.entries(), Math.max(TextColour.COUNT, colours.size()));
        for (int position = 0; position < colours.size(); position++) {
            entries[entry(position)] = colours.get(position);
        }
        return Palette.ofEntries(entries);
    }

    List<Integer> list(Palette palette) {
        return IntStream.range(0, palette.size())
                .mapToObj(position -> palette.entry(entry(position)))
                .toList();
    }
}
