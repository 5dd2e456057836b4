package org.scanline.keymap.internal.wscons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.CharacterNames;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Numbers;
import org.scanline.keymap.internal.Span;

/** Reads a wscons map as the boot script loads it: one call of {@code wsconsctl -w map+=} for each line. */
final class WsconsParser {
    /**
     * The statement that has the last word on a key.
     *
     * @param symbols where the words after the equals sign are; none for {@code keysym}
     */
    record Definition(int offset, Optional<Span> symbols) {}

    /**
     * A map that has been read.
     *
     * @param lastLookUp where the last {@code keysym} statement is, whose effect depends on the lines above it
     */
    record Result(
            SortedMap<Integer, WsconsKey> keys,
            Map<Integer, Definition> definitions,
            int lastLookUp,
            List<Flaw> flaws) {}

    private record Word(String text, Span span) {}

    private static final Pattern WORD = Pattern.compile("\\w++|\\S");
    private static final List<String> KEYWORDS = List.of("keycode", "keysym");
    private static final int KEYCODES = 0x1000;
    private static final int MAX_LOOK_UPS = 4096;

    private final KeymapText file;
    private final WsconsNames names;
    private final SortedMap<Integer, WsconsKey> keys;
    private final Map<Integer, Definition> definitions = new HashMap<>();
    private final List<Flaw> flaws;
    private final Matcher words;
    private Word next = new Word("", new Span(0, 0));
    private int lookUps;
    private int lastLookUp = -1;

    private WsconsParser(KeymapText file, WsconsReading reading) {
        this.file = file;
        this.names = new WsconsNames(reading.page());
        this.keys = reading.builtIn();
        this.flaws = new ArrayList<>(file.savingFlaws("wsconsctl", true));
        this.words = WORD.matcher(file.scanned());
    }

    static Result parse(KeymapText file, WsconsReading reading) throws FormatException {
        WsconsParser parser = new WsconsParser(file, reading);
        if (reading.layout().isEmpty()) {
            parser.flaws.add(file.flaw(
                    Flaw.Kind.IGNORED,
                    0,
                    "Scanline lacks the built-in layout '" + reading.encoding()
                            + "', and shows US for the keys that the map leaves alone"));
        }
        for (int start = 0; start < file.scanned().length(); start = file.nextLineStart(start)) {
            parser.line(start);
        }
        return new Result(parser.keys, parser.definitions, parser.lastLookUp, parser.flaws);
    }

    /** The statements of one line all see the map as it was before that line. */
    private void line(int start) throws FormatException {
        words.region(start, file.nextLineStart(start));
        take();
        if (next.text().equals("#")) {
            return;
        }
        Map<Integer, WsconsKey> changes = new HashMap<>();
        while (!next.text().isEmpty()) {
            Word first = take();
            switch (first.text()) {
                case "keycode" -> keycode(first, changes);
                case "keysym" -> keysym(first, changes);
                case "#" -> throw error(Flaw.Kind.SYNTAX, first, "a comment needs a line of its own");
                default ->
                    throw error(
                            Flaw.Kind.SYNTAX,
                            first,
                            "expected 'keycode' or 'keysym' but found '" + first.text() + "'"
                                    + Suggestions.hint(first.text(), KEYWORDS));
            }
        }
        keys.putAll(changes);
    }

    private void keycode(Word first, Map<Integer, WsconsKey> changes) throws FormatException {
        Word digits = take();
        if (!digits.text().matches("\\d+")) {
            throw error(Flaw.Kind.SYNTAX, digits, "expected a key number in decimal");
        }
        int number = Numbers.parse(digits.text(), 10);
        if (number >= KEYCODES) {
            throw error(Flaw.Kind.OUT_OF_RANGE, digits, "key number " + digits.text() + " is above " + (KEYCODES - 1));
        }
        equalsSign();
        List<Word> written = symbols();
        WsconsKey key = WsconsKey.of(written.stream().map(Word::text).toList());
        if (key.equals(WsconsKey.NONE)) {
            if (flaws.size() < Limits.DIAGNOSTICS) {
                flaws.add(file.flaw(
                        Flaw.Kind.IGNORED,
                        first.span().start(),
                        "wsconsctl takes a key without symbols for one that is to stay as it is"));
            }
            return;
        }
        changes.put(number, key);
        Span span = new Span(
                written.get(0).span().start(),
                written.get(written.size() - 1).span().end());
        definitions.put(number, new Definition(first.span().start(), Optional.of(span)));
    }

    private List<Word> symbols() throws FormatException {
        List<Word> written = new ArrayList<>();
        int commands = 0;
        while (!next.text().isEmpty() && !next.text().equals("#") && !KEYWORDS.contains(next.text())) {
            Word word = symbol();
            boolean afterBare = written.size() == 1 && written.get(0).text().equals(WsconsKey.BARE_COMMAND);
            if (afterBare || written.isEmpty() && WsconsNames.isCommand(word.text())) {
                commands++;
            } else if (WsconsNames.isCommand(word.text())) {
                throw error(Flaw.Kind.SYNTAX, word, "a command goes before the key's symbols");
            } else if (written.size() - commands == WsconsKey.LEVELS) {
                throw error(
                        Flaw.Kind.OUT_OF_RANGE, word, "a key has at most four symbols: plain, Shift, AltGr and both");
            }
            written.add(word);
        }
        return written;
    }

    private void keysym(Word first, Map<Integer, WsconsKey> changes) throws FormatException {
        if (++lookUps > MAX_LOOK_UPS) {
            throw error(
                    Flaw.Kind.OUT_OF_RANGE,
                    first,
                    "the map has more keysym statements than the limit of " + MAX_LOOK_UPS);
        }
        int target = keyWith(symbol());
        equalsSign();
        changes.put(target, keys.getOrDefault(keyWith(symbol()), WsconsKey.NONE));
        definitions.put(target, new Definition(first.span().start(), Optional.empty()));
        lastLookUp = first.span().start();
    }

    private int keyWith(Word symbol) throws FormatException {
        return keys.entrySet().stream()
                .filter(key -> key.getValue().has(symbol.text()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> error(
                        Flaw.Kind.UNKNOWN_NAME,
                        symbol,
                        "no key has " + symbol.text() + " after the lines above; name the key with keycode"));
    }

    private Word symbol() throws FormatException {
        Word word = take();
        if (word.text().isEmpty()) {
            throw error(Flaw.Kind.SYNTAX, word, "expected a symbol");
        }
        if (names.canonical(word.text()).isEmpty()) {
            String hint = CharacterNames.understand(word.text())
                    .or(() -> Optional.of(word.text().codePointAt(0))
                            .filter(character -> word.text().length() == 1))
                    .flatMap(character -> names.name(Meaning.character(character)))
                    .map(name -> "; did you mean '" + name + "'?")
                    .orElseGet(() -> Suggestions.hint(word.text(), WsconsNames.all()));
            throw error(Flaw.Kind.UNKNOWN_NAME, word, "unknown symbol '" + word.text() + "'" + hint);
        }
        return word;
    }

    private void equalsSign() throws FormatException {
        Word word = take();
        if (!word.text().equals("=")) {
            throw error(Flaw.Kind.SYNTAX, word, "expected '='");
        }
    }

    /** At the end of the line, the word is empty. */
    private Word take() {
        Word taken = next;
        int end = taken.span().end();
        next = words.find()
                ? new Word(words.group(), new Span(words.start(), words.end()))
                : new Word("", new Span(end, end));
        return taken;
    }

    private FormatException error(Flaw.Kind kind, Word word, String message) {
        return file.error(kind, word.span().start(), message);
    }
}
