package org.scanline.deploy.check.internal.console;

import java.util.Locale;
import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.palette.Contrast;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** Text colours that vanish on the background. */
public final class PaletteCheck implements Check<Subject<Palette>> {
    static final String RULE = "unreadable-colours";

    /** Just below the VGA's own blue on black, which is dim but which everyone has lived with. */
    private static final double VISIBLE = 1.5;

    @Override
    public void run(Subject<Palette> file, Consumer<Finding> findings) {
        Palette palette = file.value();
        TextColour plain = TextColour.ofVga(7);
        TextColour background = TextColour.ofVga(0);
        for (TextColour colour : TextColour.ALL) {
            double ratio = Contrast.ratio(palette.colour(colour), palette.colour(background));
            if (colour != background && ratio < (colour == plain ? Contrast.READABLE : VISIBLE)) {
                Finding finding = file.warning(
                                RULE,
                                message(
                                        colour == plain ? "plain" : colour.label(),
                                        palette.colour(colour),
                                        palette.colour(background)))
                        .at(new Location.Slot(colour.vga()));
                if (colour == plain && palette.hasSeparateThemeColours()) {
                    finding = finding.fixedBy(
                            "Use the theme's foreground and background", Palette.class, Palette::withThemeColoursMoved);
                }
                findings.accept(finding.fixedBy(
                        "Raise the contrast of " + colour.label(), Palette.class, now -> raised(now, colour)));
            }
        }
    }

    private static Palette raised(Palette palette, TextColour colour) {
        double wanted = colour == TextColour.LIGHT_GREY ? Contrast.GOOD : Contrast.READABLE;
        return palette.with(colour, Contrast.raised(palette.colour(colour), palette.colour(TextColour.BLACK), wanted));
    }

    static String message(String text, int foreground, int background) {
        return String.format(
                Locale.ROOT,
                "%s text will be hard to read: %s on %s has a contrast of only %.1f to 1",
                text,
                Rgb.hex(foreground),
                Rgb.hex(background),
                Contrast.ratio(foreground, background));
    }
}
