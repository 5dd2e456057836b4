package org.scanline.cli.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.scanline.font.FontFormats;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Source;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say how to read a file that leaves something open. */
final class ReadOptions {
    private static final List<String> KEYS = List.of(
            Options.CHARSET,
            FontFormats.WIDTH,
            FontFormats.HEIGHT,
            FontFormats.COUNT,
            FontFormats.OFFSET,
            FontFormats.GLYPH_BYTES,
            FontFormats.BIT_ORDER,
            FontFormats.INVERT,
            FontFormats.FONT,
            FontFormats.COLUMNS,
            FontFormats.GAP,
            FontFormats.MARGIN,
            KeymapFormats.ENTRY,
            KeymapFormats.KEYBOARD,
            KeymapFormats.ENCODING,
            PaletteFormats.ORDER,
            PaletteFormats.DEPTH,
            PaletteFormats.SCHEME);

    @Option(names = "--from", paramLabel = "FORMAT", description = "The inputs' format, instead of recognising it.")
    private String from = "";

    @Option(names = "--charset", paramLabel = "NAME", description = "The code page of files that do not say.")
    private String charset = "";

    @Option(names = "--height", paramLabel = "ROWS", description = "The height of a raw font, or of the one to pick.")
    private String height = "";

    @Option(
            names = {"-r", "--read"},
            paramLabel = "KEY=VALUE",
            description = "Decide what an input leaves open; 'scanline info' lists its keys.")
    private Map<String, String> answers = new LinkedHashMap<>();

    /** Refuses what is wrong whatever the inputs are. */
    void check(CommandSpec command) {
        if (!from.isEmpty()) {
            checkFormat(from, command);
        }
        if (!charset.isEmpty()
                && !CodePage.namesUnicode(charset)
                && CodePage.named(charset).isEmpty()) {
            throw new ParameterException(command.commandLine(), CodePage.unknown(charset));
        }
        checkKeys(answers.keySet(), KEYS, command);
    }

    static void checkFormat(String id, CommandSpec command) {
        if (!FileKind.anyHas(id)) {
            throw new ParameterException(
                    command.commandLine(),
                    "unknown format '" + id + "'" + Suggestions.hint(id, FileKind.formatIds())
                            + " ('scanline convert --list' shows them all)");
        }
    }

    static void checkKeys(Set<String> given, List<String> known, CommandSpec command) {
        for (String key : given) {
            if (!known.contains(key)) {
                throw new ParameterException(
                        command.commandLine(), "unknown key '" + key + "'; use one of " + String.join(", ", known));
            }
        }
    }

    /** The options that writing shares with reading. */
    Options shared() {
        return charset.isEmpty() ? Options.NONE : Options.NONE.with(Options.CHARSET, charset);
    }

    /** Reads an input; {@code usable} settles which kind a file is that could be of several. */
    Input<?> read(Streams streams, String name, Predicate<FileKind> usable) throws FormatException {
        Map<String, String> all = new HashMap<>(shared().values());
        if (!height.isEmpty()) {
            all.put(FontFormats.HEIGHT, height);
        }
        all.putAll(answers);
        Source source = streams.read(name).with(new Options(all));
        if (from.isEmpty()) {
            return Input.read(FileKind.of(source, usable).formats(), source, from);
        }
        List<FileKind> kinds = FileKind.having(from);
        return Input.read(
                kinds.stream().filter(usable).findFirst().orElse(kinds.get(0)).formats(), source, from);
    }
}
