package org.scanline.terminal.ui.internal.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.formats.CodePage;

/** The lines above the first shell's prompt, in which an edit of the font or the palette shows before any key is typed. */
public final class Greeting {
    private static final int COLOURS = 8;
    private static final int SPECIMEN_COLUMNS = 44;

    private Greeting() {}

    public static void draw(Stage stage) {
        Console console = stage.console();
        Configuration configuration = console.setup().configuration();
        String facts = "%s on %s, TERM=%s, %s"
                .formatted(
                        configuration.driver(),
                        configuration.adapter().title(),
                        console.terminalName(),
                        stage.codePage().map(CodePage::name).orElse("UTF-8"));
        stage.print(List.of(
                "\033[1;33mScanline" + Stage.PLAIN + "  " + facts,
                "",
                specimen(stage, "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 ÄÉÑ", ""),
                specimen(stage, "abcdefghijklmnopqrstuvwxyz {[(@#$%&)]} äé", "1;"),
                "",
                "\033[36mYour edits show here at once. This is your own shell: click and type." + Stage.PLAIN,
                ""));
    }

    /** The characters that can be written, and then eight colours. */
    private static String specimen(Stage stage, String characters, String weight) {
        String text = Arrays.stream(characters.split("")).filter(stage::canShow).collect(Collectors.joining());
        String swatch = (stage.canShow("█") ? "█" : "#").repeat(4);
        return text
                + " ".repeat(SPECIMEN_COLUMNS - text.length())
                + IntStream.range(0, COLOURS)
                        .mapToObj(colour -> "\033[" + weight + '3' + colour + 'm' + swatch)
                        .collect(Collectors.joining())
                + Stage.PLAIN;
    }
}
