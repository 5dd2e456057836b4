package org.scanline.deploy.check.internal.console;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.ToolResult;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.font.BitmapFont;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.CellLook;
import org.scanline.palette.Contrast;
import org.scanline.palette.TextColour;

/** Starts the configured console, and looks at what its driver made of the configuration. */
final class PowerOnCheck implements Check<Ensemble> {
    private static final String REFUSED = "console-refused";

    /** The first cell gets plain text and the second reverse text. */
    private static final byte[] SAMPLE = "\u001B[H\u001B[mx\u001B[7mx\u001B[m".getBytes(StandardCharsets.US_ASCII);

    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        if (ensemble.configuration().isEmpty() || ensemble.setup().isEmpty()) {
            return;
        }
        Subject<Configuration> file = ensemble.configuration().get();
        Setup setup = ensemble.setup().get();
        try {
            checkFurtherFonts(file, setup, findings);
            Console console = Console.powerOn(withoutFonts(setup));
            checkStartup(file, console, findings);
            checkFontHeight(file, console, setup.fonts(), findings);
            checkColours(file, console, findings);
        } catch (FormatException e) {
            findings.accept(Finding.of(REFUSED, e.diagnostic()));
        }
    }

    /** The text fonts are judged for the target by their own checks, which the preview's driver would only repeat. */
    private static Setup withoutFonts(Setup setup) {
        Setup bare = setup;
        for (String key : fontKeys(setup)) {
            bare = bare.withFonts(key, List.of());
        }
        return bare;
    }

    /** Fonts such as pcvt's high ones have to go with the text fonts, which only the driver can tell. */
    private static void checkFurtherFonts(Subject<Configuration> file, Setup setup, Consumer<Finding> findings) {
        Optional<String> further = fontKeys(setup).stream()
                .filter(key -> !key.equals(Setting.FONT) && !setup.fonts(key).isEmpty())
                .findFirst();
        try {
            if (further.isPresent()) {
                Console.powerOn(setup);
            }
        } catch (FormatException e) {
            findings.accept(
                    ConfigurationCheck.atKey(file.error(REFUSED, e.diagnostic().message()), file, further.get()));
        }
    }

    private static List<String> fontKeys(Setup setup) {
        return setup.configuration().settings().stream()
                .filter(setting -> setting.kind() == Setting.Kind.FONTS)
                .map(Setting::key)
                .toList();
    }

    private static void checkStartup(Subject<Configuration> file, Console console, Consumer<Finding> findings) {
        for (ToolResult result : console.startupResults()) {
            if (result.status() != 0) {
                String cause = result.errors().lines().findFirst().orElse("exit status " + result.status());
                String message = "the command '" + result.command() + "' fails at start-up: " + cause;
                findings.accept(ConfigurationCheck.atKey(file.error("startup-fails", message), file, Setting.STARTUP)
                        .fixedBy(
                                "Remove the command",
                                Configuration.class,
                                now -> now.with(
                                        Setting.STARTUP,
                                        now.list(Setting.STARTUP).stream()
                                                .filter(command -> !command.equals(result.command()))
                                                .toList())));
            }
        }
    }

    /** On the BSDs' text consoles the size picks the font by its height; on Linux the font decides the size. */
    private static void checkFontHeight(
            Subject<Configuration> file, Console console, List<BitmapFont> fonts, Consumer<Finding> findings) {
        if (fonts.isEmpty()) {
            return;
        }
        int height = console.inspect((adapter, keyboard) -> adapter.mode().cellHeight());
        if (file.value().adapter().fontSlots() == 0 && file.value().adapter() != AdapterType.FRAMEBUFFER) {
            String message = "the font of the " + file.value().adapter().title() + " is in ROM, so yours will not show";
            findings.accept(ConfigurationCheck.atKey(file.warning("font-in-rom", message), file, Setting.FONT));
        } else if (file.target().isTextMode()
                && (file.value().isSet(Setting.SIZE) || !file.target().isUnicode())
                && fonts.stream().noneMatch(font -> font.height() == height)) {
            String effect =
                    file.target().isUnicode() ? "the screen will have another number of rows" : "yours will not show";
            String message = "%s needs a font %d pixels high and none is given, so %s; add one or choose another size"
                    .formatted(console.size(console.frontScreen()), height, effect);
            findings.accept(ConfigurationCheck.atKey(file.warning("no-font-for-size", message), file, Setting.SIZE));
        }
    }

    private static void checkColours(Subject<Configuration> file, Console console, Consumer<Finding> findings) {
        console.write(console.frontScreen(), SAMPLE);
        List<String> kinds = List.of("plain", "reverse");
        List<List<String>> keys = List.of(
                List.of(Setting.FOREGROUND, Setting.BACKGROUND),
                List.of(Setting.REVERSE_FOREGROUND, Setting.REVERSE_BACKGROUND));
        for (int column = 0; column < kinds.size(); column++) {
            int cell = column;
            CellLook look = console.inspect((adapter, keyboard) -> adapter.look(0, cell));
            int foreground = console.palette().colour(TextColour.ofVga(look.foreground()));
            int background = console.palette().colour(TextColour.ofVga(look.background()));
            if (Contrast.ratio(foreground, background) < Contrast.READABLE) {
                String message = PaletteCheck.message(kinds.get(cell), foreground, background);
                findings.accept(atColours(file.warning(PaletteCheck.RULE, message), file, keys.get(cell)));
            }
        }
    }

    /** At the key that chose the pair; if none did, it is the palette's doing. */
    private static Finding atColours(Finding finding, Subject<Configuration> file, List<String> pair) {
        Optional<String> chosen = pair.stream().filter(file.value()::isSet).findFirst();
        return chosen.isEmpty()
                ? ConfigurationCheck.atKey(
                        finding, file, file.value().isSet(Setting.PALETTE) ? Setting.PALETTE : pair.get(0))
                : ConfigurationCheck.atKey(finding, file, chosen.get())
                        .fixedBy(
                                "Use the driver's colours",
                                Configuration.class,
                                now -> now.without(pair.get(0)).without(pair.get(1)));
    }
}
