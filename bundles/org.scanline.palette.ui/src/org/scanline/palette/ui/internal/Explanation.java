package org.scanline.palette.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.scanline.formats.Prose;
import org.scanline.hardware.Adapter;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.live.ShownCell;

/** Two lines that follow the chosen entry, or the cell under the mouse, from the attribute to the monitor. */
record Explanation(String first, String second) {
    private static final String ARROW = " \u2192 ";

    static Explanation of(Hardware hardware, int entry) {
        if (entry >= TextColour.COUNT) {
            return new Explanation(
                    dacEntry(hardware, hardware.place(entry), hardware.rgb(entry)),
                    "No attribute leads to this entry. It shows only as the border or in graphics.");
        }
        Hardware.Route route = hardware.colours().get(entry);
        List<String> steps = new ArrayList<>(List.of("Attribute " + entry));
        if (hardware.hasRegisters()) {
            steps.add("attribute controller AR%02X = %d".formatted(entry, route.register()));
        }
        steps.add(dacEntry(hardware, route.dacEntry(), route.rgb()));
        String use = route.isUsed()
                ? "On this screen: the text of %s, the background of %s."
                        .formatted(cells(route.asText()), cells(route.asBackground()))
                : "Not used on this screen.";
        return new Explanation(String.join(ARROW, steps), use);
    }

    static Explanation of(ShownCell cell) {
        return new Explanation(
                "Row %d, column %d: glyph 0x%02X, character %s, attribute 0x%02X"
                        .formatted(
                                cell.row() + 1,
                                cell.column() + 1,
                                cell.slot(),
                                character(cell.character()),
                                cell.attribute()),
                "Text: " + colour(cell.foreground()) + ".  Background: " + colour(cell.background()) + ".");
    }

    private static String dacEntry(Hardware hardware, int entry, int rgb) {
        if (hardware.dac().isEmpty()) {
            return Rgb.hex(rgb);
        }
        int levels = hardware.type().isVga() ? Rgb.ofChannels(channel -> Rgb.narrow(Rgb.channel(rgb, channel))) : rgb;
        return "DAC entry %d = %d, %d, %d".formatted(entry, Rgb.red(levels), Rgb.green(levels), Rgb.blue(levels))
                + ARROW
                + Rgb.hex(rgb);
    }

    private static String colour(ShownCell.Colour colour) {
        String dac = colour.dacEntry() == Adapter.NO_DAC_ENTRY ? "" : ARROW + "DAC " + colour.dacEntry();
        return TextColour.ofVga(colour.number()).label() + dac + ARROW + Rgb.hex(colour.rgb());
    }

    private static String character(int codePoint) {
        if (!Character.isDefined(codePoint)) {
            return "unknown";
        }
        boolean visible = !Character.isISOControl(codePoint) && !Character.isSpaceChar(codePoint);
        return (visible ? Character.toString(codePoint) + " " : "") + "U+%04X".formatted(codePoint);
    }

    private static String cells(int count) {
        return Prose.count(count, "cell");
    }
}
