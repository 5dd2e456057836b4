package org.scanline.keymap.ui.internal.editing;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Snapshot;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;

/**
 * The characters that a console can show. Code pages, screen maps and second fonts all have a say in that, so it is
 * found out by printing them on a second console of the same kind.
 */
final class Repertoire {
    private static final byte[] CLEAR = "\033[H\033[K".getBytes(StandardCharsets.US_ASCII);

    /** A character for private use, which stands for all that a font lacks. */
    private static final int UNKNOWN = 0xEFFF;

    private final Setup setup;
    private final Optional<CodePage> page;
    private final Map<Integer, Boolean> answers = new HashMap<>();
    private Optional<Console> probe = Optional.empty();

    Repertoire(Console console) {
        setup = console.setup();
        page = console.codePage();
    }

    /** Whether the answers hold for this console too. */
    boolean isOf(Console console) {
        Setup other = console.setup();
        return other == setup
                || page.equals(console.codePage())
                        && setup.configuration()
                                .differences(other.configuration())
                                .isEmpty()
                        && setup.screenMap().equals(other.screenMap())
                        && fontsOf(setup).equals(fontsOf(other));
    }

    boolean lacks(int codePoint) {
        return answers.computeIfAbsent(codePoint, asked -> !shows(asked));
    }

    private boolean shows(int codePoint) {
        if (page.isPresent() && page.get().code(codePoint) == CodePage.NONE) {
            return false;
        }
        try {
            if (probe.isEmpty()) {
                probe = Optional.of(Console.powerOn(setup));
            }
            return prints(probe.orElseThrow(), codePoint);
        } catch (FormatException reportedByThePreview) {
            return true;
        }
    }

    private boolean prints(Console console, int codePoint) {
        Snapshot screen = print(console, codePoint);
        int slot = screen.slot(0, 0);
        // Letters that look alike share a glyph, which the screen names after only one of them.
        List<BitmapFont> own = fontsOf(setup).stream()
                .filter(font -> font.slotOf(codePoint) == slot)
                .toList();
        if (!own.isEmpty()) {
            return own.stream().noneMatch(font -> font.glyph(slot).bitmap().isBlank());
        }
        boolean substituted = page.isEmpty()
                && codePoint > '~'
                && slot == print(console, UNKNOWN).slot(0, 0);
        return screen.character(0, 0) == codePoint && !substituted;
    }

    private Snapshot print(Console console, int codePoint) {
        String text = Character.toString(codePoint);
        console.write(0, CLEAR);
        console.write(0, page.map(known -> known.encode(text)).orElse(text.getBytes(StandardCharsets.UTF_8)));
        return console.snapshot(0);
    }

    private static List<BitmapFont> fontsOf(Setup setup) {
        return setup.configuration().settings().stream()
                .filter(setting -> setting.kind() == Setting.Kind.FONTS)
                .flatMap(setting -> setup.fonts(setting.key()).stream())
                .toList();
    }
}
