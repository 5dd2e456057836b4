package org.scanline.terminal.ui.internal.shell;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.PackagedFiles;
import org.scanline.formats.SafeFiles;

/**
 * The description of a console for programs, in the binary form of term(5). Hosts often lack these entries, or have
 * ones for other versions of the drivers, and need not have {@code tic} either.
 */
final class Terminfo {
    private static final short MAGIC = 0x11A;
    private static final int ABSENT = -1;
    private static final int DEL = 0x7F;
    private static final int MOST_BYTES = 4096;
    private static final Pattern CAPABILITY = Pattern.compile("(\\w+)([#=]?)(.*)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\E|\\^.");

    /** Pairs of a VT100 line-drawing letter and the character that it stands for. */
    private static final String LINE_DRAWING = "0█a░f°g±h▒j┘k┐l┌m└n┼q─t├u┤v┴w┬x│y≤z≥~·";

    private final String name;
    private final Properties places = new Properties();
    private final SortedMap<Integer, Integer> flags = new TreeMap<>();
    private final SortedMap<Integer, Integer> numbers = new TreeMap<>();
    private final SortedMap<Integer, String> strings = new TreeMap<>();

    Terminfo(TerminalType type) throws IOException {
        name = type.name();
        places.load(new StringReader(PackagedFiles.text(Terminfo.class, "capabilities.properties")));
        // The variants of a driver's name (cons25l1, pcvt50) differ in size or character set, which are not stated.
        String entry = name.startsWith("cons") ? "cons25" : name.startsWith("pcvt") ? "pcvt" : "linux";
        PackagedFiles.text(Terminfo.class, entry + ".terminfo")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .forEach(this::add);
        if (type.erase() == '\b' || type.erase() == DEL) {
            // A keymap may give Backspace the code that Delete usually has.
            strings.remove(place("kdch1"), Character.toString(type.erase()));
            strings.put(place("kbs"), Character.toString(type.erase()));
        }
        type.codePage().ifPresent(page -> strings.putIfAbsent(place("acsc"), lineDrawing(page)));
    }

    /** What the Backspace key sends. */
    String eraseCharacter() {
        return strings.getOrDefault(place("kbs"), "");
    }

    /** Writes the entry into a folder that TERMINFO can name. */
    void install(Path folder) throws IOException, FormatException {
        byte[] compiled = compile();
        // Where file names ignore case, ncurses names the subfolder by the first letter's code.
        for (String initial : List.of(name.substring(0, 1), Integer.toHexString(name.charAt(0)))) {
            SafeFiles.write(Files.createDirectories(folder.resolve(initial)).resolve(name), compiled);
        }
    }

    private void add(String capability) {
        Matcher parts = CAPABILITY.matcher(capability);
        if (parts.matches()) {
            int place = place(parts.group(1));
            switch (parts.group(2)) {
                case "#" -> numbers.put(place, Integer.parseInt(parts.group(3)));
                case "=" -> strings.put(place, ESCAPE.matcher(parts.group(3)).replaceAll(Terminfo::unescape));
                default -> flags.put(place, 1);
            }
        }
    }

    private int place(String capability) {
        return Integer.parseInt(places.getProperty(capability));
    }

    private static String unescape(MatchResult escape) {
        return escape.group().startsWith("^")
                ? Character.toString(escape.group().charAt(1) ^ '@')
                : "\033";
    }

    private static String lineDrawing(CodePage page) {
        StringBuilder pairs = new StringBuilder();
        for (int at = 0; at < LINE_DRAWING.length(); at += 2) {
            int code = page.code(LINE_DRAWING.charAt(at + 1));
            if (code != CodePage.NONE) {
                pairs.append(LINE_DRAWING.charAt(at)).append((char) code);
            }
        }
        return pairs.toString();
    }

    private byte[] compile() {
        byte[] names = (name + "|Scanline preview\0").getBytes(StandardCharsets.ISO_8859_1);
        StringBuilder table = new StringBuilder();
        Map<Integer, Integer> offsets = new HashMap<>();
        strings.forEach((place, value) -> {
            offsets.put(place, table.length());
            table.append(value).append('\0');
        });
        int flagCount = flags.lastKey() + 1;
        int numberCount = numbers.lastKey() + 1;
        int stringCount = strings.lastKey() + 1;
        ByteBuffer out = ByteBuffer.allocate(MOST_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        IntConsumer putShort = value -> out.putShort((short) value);
        IntStream.of(MAGIC, names.length, flagCount, numberCount, stringCount, table.length())
                .forEach(putShort);
        out.put(names);
        IntStream.range(0, flagCount)
                .forEach(place -> out.put(flags.getOrDefault(place, 0).byteValue()));
        out.position(out.position() + out.position() % 2);
        IntStream.range(0, numberCount)
                .map(place -> numbers.getOrDefault(place, ABSENT))
                .forEach(putShort);
        IntStream.range(0, stringCount)
                .map(place -> offsets.getOrDefault(place, ABSENT))
                .forEach(putShort);
        out.put(table.toString().getBytes(StandardCharsets.ISO_8859_1));
        return Arrays.copyOf(out.array(), out.position());
    }
}
