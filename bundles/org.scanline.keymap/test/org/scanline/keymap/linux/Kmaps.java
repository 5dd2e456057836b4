package org.scanline.keymap.linux;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** Reads Linux keymaps from text for the tests. */
final class Kmaps {
    private Kmaps() {}

    static Keymap read(String text) throws FormatException {
        return read(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static Keymap read(byte[] bytes) throws FormatException {
        return KeymapFormats.ALL
                .read(Source.of("test.kmap", bytes), KeymapFormats.LINUX)
                .value();
    }

    /** In the shorthand of the tests, a semicolon ends a line and K stands for the A key. */
    static String expand(String lines) {
        return lines.replaceAll("\\bK\\b", "keycode 30 =").replaceAll("; ?", "\n") + "\n";
    }

    static Keymap open(Path file) throws FormatException {
        return KeymapFormats.ALL.read(file).value();
    }

    static Path put(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static String write(Format<Keymap> format, Keymap keymap) throws FormatException {
        return new String(format.write(keymap, Options.NONE, new Report("test.kmap")), StandardCharsets.ISO_8859_1);
    }

    static List<Flaw.Kind> flaws(Keymap keymap) {
        return keymap.flaws().stream().map(Flaw::kind).toList();
    }
}
