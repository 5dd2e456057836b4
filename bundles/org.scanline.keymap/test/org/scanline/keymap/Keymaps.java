package org.scanline.keymap;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.linux.LinuxTranslator;
import org.scanline.keymap.pcvt.PcvtTranslator;
import org.scanline.keymap.syscons.SysconsTranslator;

/** Reads keymaps from strings, and types on them as their drivers would. */
final class Keymaps {
    private Keymaps() {}

    /** Each character of the text is a byte. Options come as key, value, key, value. */
    static Keymap read(String name, String text, String... options) throws FormatException {
        return read(name, text.getBytes(StandardCharsets.ISO_8859_1), options);
    }

    static Keymap read(String name, byte[] bytes, String... options) throws FormatException {
        return KeymapFormats.ALL
                .read(Source.of(name, bytes).with(options(options)))
                .value();
    }

    static Options options(String... keysAndValues) {
        Options options = Options.NONE;
        for (int i = 0; i < keysAndValues.length; i += 2) {
            options = options.with(keysAndValues[i], keysAndValues[i + 1]);
        }
        return options;
    }

    static String failure(String name, String text, String... options) {
        return assertThrows(FormatException.class, () -> read(name, text, options))
                .diagnostic()
                .toString();
    }

    static byte[] saved(Keymap keymap) throws FormatException {
        return KeymapFormats.of(keymap.system()).write(keymap, Options.NONE, new Report("saved"));
    }

    static List<Flaw.Kind> flaws(Keymap keymap) {
        return keymap.flaws().stream().map(Flaw::kind).toList();
    }

    static Keymap bind(Keymap keymap, Key key, Column column, String input) {
        return keymap.with(key, column, keymap.parse(input));
    }

    /** What chords such as {@code "RIGHT_ALT+Q E"} send. wscons has no driver here, and types through Linux's. */
    static String type(Keymap keymap, String chords) {
        KeyTranslator translator =
                switch (keymap.system()) {
                    case SYSCONS -> new SysconsTranslator(keymap.sysconsTable(Optional.empty()));
                    case PCVT -> new PcvtTranslator(keymap.pcvtTable());
                    case LINUX, WSCONS -> new LinuxTranslator(keymap.linuxTable());
                };
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        for (String chord : chords.split(" ")) {
            List<Key> keys = Stream.of(chord.split("\\+")).map(Key::valueOf).toList();
            for (int at = 0; at < 2 * keys.size(); at++) {
                boolean down = at < keys.size();
                Key key = keys.get(down ? at : 2 * keys.size() - 1 - at);
                sent.writeBytes(translator.translate(new KeyEvent(key, down)).bytes());
            }
        }
        return keymap.codePage()
                .filter(page -> !(translator instanceof LinuxTranslator))
                .map(page -> page.decode(sent.toByteArray()))
                .orElse(sent.toString(StandardCharsets.UTF_8));
    }

    /** How many lines an edit has added or changed. */
    static long newLines(Keymap before, Keymap after) {
        List<String> old = before.text().lines().toList();
        return after.text().lines().filter(line -> !old.contains(line)).count();
    }

    /** A text as various editors save it, by the flaw that this is. */
    static Map<byte[], Flaw.Kind> savedCarelessly(String text) {
        return Map.of(
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8), Flaw.Kind.CARRIAGE_RETURN,
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8), Flaw.Kind.CARRIAGE_RETURN,
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8), Flaw.Kind.ENCODING,
                text.getBytes(StandardCharsets.UTF_16), Flaw.Kind.ENCODING,
                text.getBytes(StandardCharsets.UTF_16LE), Flaw.Kind.ENCODING);
    }
}
