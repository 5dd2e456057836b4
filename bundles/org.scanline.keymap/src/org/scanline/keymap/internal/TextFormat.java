package org.scanline.keymap.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Typing;

/** A format that saves its own system's keymaps as their text is, and converts all others. */
public abstract class TextFormat implements Format<Keymap> {
    private static final int HEAD_BYTES = 1 << 16;

    private final KeymapSystem system;

    protected TextFormat(KeymapSystem system) {
        this.system = system;
    }

    protected abstract Keymap parse(Source source) throws FormatException;

    @Override
    public final Keymap read(Source source, Report report) throws FormatException {
        Keymap keymap = parse(source);
        keymap.flaws().forEach(flaw -> report.add(flaw.warning()));
        return keymap;
    }

    @Override
    public byte[] write(Keymap keymap, Options options, Report report) throws FormatException {
        return ((TextKeymap) keymap.convertedTo(system, options, report)).file().bytes();
    }

    @Override
    public Map<String, Object> describe(Keymap keymap) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("system", keymap.system().title());
        facts.put("charset", keymap.codePage().map(CodePage::name).orElse(Charsets.UNICODE));
        facts.put(
                "keys",
                Chord.all(keymap).stream()
                        .filter(chord ->
                                keymap.origin(chord.key(), chord.column()).isPresent())
                        .map(Chord::key)
                        .distinct()
                        .count());
        facts.put("columns", keymap.columns().size());
        facts.put(
                "characters",
                new Typing(keymap)
                        .characters().stream()
                                .filter(typed -> !Character.isISOControl(typed))
                                .count());
        facts.put("dead_keys", keymap.deadKeys().size());
        return facts;
    }

    /** Whether the pattern occurs near the start of a file that is text. */
    protected static boolean occurs(Pattern pattern, Source source) {
        return pattern.matcher(source.head(HEAD_BYTES)).find();
    }

    protected final boolean hasOwnSuffix(Source source) {
        return suffixes().contains(FileNames.suffix(source.name()));
    }
}
