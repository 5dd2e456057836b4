package org.scanline.keymap.internal.kbd;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.kbd.KbdLexer.Type;
import org.scanline.keymap.internal.kbd.KbdLexer.Word;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** Reads a {@code .kbd} file into a table, and notes where each part of it is written. */
final class KbdParser {
    /** Where a row is written. */
    record RowPlace(List<Span> entries, Span flag) {}

    /** Where a pair of an accent is written. */
    record PairPlace(int base, Span whole, Span result) {}

    /**
     * Where an accent is written.
     *
     * @param character its own character, after which the pairs follow
     */
    record AccentPlace(Span character, List<PairPlace> pairs) {}

    /**
     * A file that has been read.
     *
     * @param highCharacters every character beyond ASCII or written as Unicode, with its value in the table
     */
    record Result(
            SysconsTable table,
            Map<Integer, RowPlace> rows,
            Map<Integer, AccentPlace> accents,
            List<Word> highCharacters,
            List<Flaw> flaws) {}

    private final KeymapText file;
    private final Optional<CodePage> page;
    private final KbdLexer lexer;
    private final Map<Integer, SysconsRow> rows = new HashMap<>();
    private final Map<Integer, SysconsAccent> accents = new HashMap<>();
    private final Map<Integer, RowPlace> rowPlaces = new TreeMap<>();
    private final Map<Integer, AccentPlace> accentPlaces = new HashMap<>();
    private final List<Word> highCharacters = new ArrayList<>();
    private final Set<Type> refusedSpellings = EnumSet.noneOf(Type.class);
    private final List<Flaw> flaws;
    private Word word;

    private KbdParser(KeymapText file, Optional<CodePage> page) throws FormatException {
        this.file = file;
        this.page = page;
        this.lexer = new KbdLexer(file);
        this.flaws = file.savingFlaws("kbdcontrol", false);
        this.word = lexer.next();
    }

    static Result parse(KeymapText file, Optional<CodePage> page) throws FormatException {
        return new KbdParser(file, page).definitions();
    }

    private Result definitions() throws FormatException {
        while (word.type() != Type.END) {
            if (word.type() == Type.NUMBER) {
                row();
            } else if (word.entry().action() == SysconsAction.ACCENT) {
                accent();
            } else {
                throw expected("a key number or the name of an accent");
            }
        }
        return new Result(new SysconsTable(rows, accents, page), rowPlaces, accentPlaces, highCharacters, flaws);
    }

    private void row() throws FormatException {
        Word number = advance();
        if (number.value() >= SysconsTable.ROWS) {
            throw error(Flaw.Kind.OUT_OF_RANGE, number, "key number " + number.value() + " is above 255");
        }
        List<SysconsEntry> entries = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        while (entries.size() < SysconsRow.COLUMNS) {
            if (word.type() != Type.ACTION && !word.isCharacter()) {
                throw expected("8 entries for key " + number.value() + ", but there are only " + entries.size());
            }
            spans.add(word.span());
            entries.add(
                    word.isCharacter()
                            ? SysconsEntry.character(character())
                            : advance().entry());
        }
        Word flag = expect(Type.FLAG, "the lock flag O, C, N or B after the 8 entries of key " + number.value());
        rows.put(number.value(), new SysconsRow(entries, Lock.values()[flag.value()]));
        rowPlaces.put(number.value(), new RowPlace(spans, flag.span()));
    }

    private void accent() throws FormatException {
        Word name = advance();
        if (accents.getOrDefault(name.value(), SysconsAccent.UNDEFINED).isDefined()) {
            throw error(
                    Flaw.Kind.SYNTAX,
                    name,
                    "the accent " + KbdNames.spell(name.entry()) + " is defined twice; remove one definition");
        }
        AccentPlace place = new AccentPlace(word.span(), new ArrayList<>());
        int own = character();
        List<SysconsAccent.Pair> pairs = new ArrayList<>();
        while (word.type() == Type.OPEN) {
            int start = advance().span().start();
            int base = character();
            Span result = word.span();
            pairs.add(new SysconsAccent.Pair(base, character()));
            place.pairs()
                    .add(new PairPlace(
                            base,
                            new Span(
                                    start,
                                    expect(Type.CLOSE, "')' after two characters")
                                            .span()
                                            .end()),
                            result));
            if (pairs.size() == SysconsAccent.MAX_PAIRS + 1) {
                flaws.add(file.flaw(
                        Flaw.Kind.IGNORED,
                        start,
                        "an accent holds 52 pairs; kbdcontrol ignores this one and the rest"));
            }
        }
        accents.put(
                name.value(),
                new SysconsAccent(own, pairs.subList(0, Math.min(pairs.size(), SysconsAccent.MAX_PAIRS))));
        accentPlaces.put(name.value(), place);
    }

    private int character() throws FormatException {
        if (!word.isCharacter()) {
            throw expected("a character in quotes or as a number");
        }
        Word character = advance();
        int value = character.isUnicode() ? narrowed(character) : character.value();
        if (page.isPresent() && value >= CodePage.SIZE) {
            throw error(
                    Flaw.Kind.OUT_OF_RANGE,
                    character,
                    "character " + value + " is above 255, the last of " + page.get()
                            + "; if this is a keymap for vt, set the charset to utf-8");
        }
        if (value >= 0x80 || character.isUnicode()) {
            highCharacters.add(new Word(character.type(), SysconsEntry.character(value), character.span()));
        }
        return value;
    }

    private int narrowed(Word literal) throws FormatException {
        String shown = Binding.label(literal.value());
        int value = new KbdNames(page).character(literal.value());
        if (value == CodePage.NONE) {
            throw error(
                    Flaw.Kind.OUT_OF_RANGE,
                    literal,
                    page.orElseThrow() + " has no " + shown + "; choose another charset");
        }
        if (refusedSpellings.add(literal.type())) {
            boolean quoted = literal.type() == Type.UTF8_LITERAL;
            String cause = quoted
                    ? "'" + shown + "' is several bytes of UTF-8 between quotes"
                    : "a character is written with U+";
            flaws.add(file.flaw(
                    quoted ? Flaw.Kind.UTF8_BETWEEN_QUOTES : Flaw.Kind.CODE_POINT_SPELLING,
                    literal.span().start(),
                    cause + ", so kbdcontrol would fail; write " + value + ", and numbers for any others"));
        }
        return value;
    }

    private Word expect(Type type, String what) throws FormatException {
        if (word.type() != type) {
            throw expected(what);
        }
        return advance();
    }

    private Word advance() throws FormatException {
        Word current = word;
        word = lexer.next();
        return current;
    }

    /** A misspelt name can pass for several tokens, so the rest of its line is looked at first. */
    private FormatException expected(String what) throws FormatException {
        int lineEnd = file.nextLineStart(word.span().start());
        Word ahead = word;
        while (ahead.type() != Type.END && ahead.span().end() < lineEnd - 2) {
            ahead = lexer.next();
        }
        return error(Flaw.Kind.SYNTAX, word, "expected " + what);
    }

    private FormatException error(Flaw.Kind kind, Word where, String message) {
        return file.error(kind, where.span().start(), message);
    }
}
