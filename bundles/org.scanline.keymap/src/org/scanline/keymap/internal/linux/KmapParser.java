package org.scanline.keymap.internal.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.linux.KmapLexer.Type;
import org.scanline.keymap.internal.linux.KmapLexer.Word;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** Reads a Linux keymap with all that it includes, as {@code loadkeys -u} does. */
final class KmapParser {
    /** In the order of their weights. */
    static final List<String> MODIFIERS =
            List.of("Shift", "AltGr", "Control", "Alt", "ShiftL", "ShiftR", "CtrlL", "CtrlR", "CapsShift");

    static final int MAX_STRING_BYTES = 511;

    private static final List<String> STATEMENTS =
            List.of("keycode", "keymaps", "include", "charset", "string", "strings", "compose", "alt_is_meta", "plain");
    private static final int MAX_RULES = 1 << 18;

    /** F1 to F20 and the six editing keys. */
    private static final int USUAL_STRINGS = 26;

    private final Includes includes;
    private final KmapContents contents = new KmapContents();
    private final OpenFiles open = new OpenFiles();
    private Symbols symbols;
    private boolean charsetDeclared;

    private KmapParser(Symbols symbols, Includes includes) {
        this.symbols = symbols;
        this.includes = includes;
    }

    /** Takes the meaning that symbols have before any {@code charset} line. */
    static KmapContents parse(KeymapText file, Symbols symbols, Includes includes) throws FormatException {
        KmapParser parser = new KmapParser(symbols, includes);
        parser.contents.includes.addAll(parser.new FileReader(file, Optional.empty()).read());
        parser.contents.finish(parser.declared().charset());
        return parser.contents;
    }

    /** The state of loadkeys itself, which knows nothing of a code page that the user chose for undeclared bytes. */
    private Symbols declared() {
        return charsetDeclared ? symbols : Symbols.DEFAULT;
    }

    /** Reads the statements of one file. */
    private final class FileReader {
        private final KeymapText file;
        private final Optional<Span> anchor;
        private final KmapLexer words;
        private final List<IncludeTree> children = new ArrayList<>();

        FileReader(KeymapText file, Optional<Span> anchor) throws FormatException {
            this.file = file;
            this.anchor = anchor;
            this.words = new KmapLexer(file);
        }

        List<IncludeTree> read() throws FormatException {
            open.enter(file);
            // The line of the include statement ends an included file's last line.
            file.savingFlaws("loadkeys", !file.isIncluded()).forEach(contents::add);
            while (!words.atEnd()) {
                if (words.peek().type() != Type.END_OF_LINE) {
                    statement(words.expect(Type.NAME, "a statement such as 'keycode'"));
                }
                words.expect(Type.END_OF_LINE, "the end of the line");
            }
            open.leave();
            return children;
        }

        private void statement(Word first) throws FormatException {
            if (first.is("KeyCode")) {
                key(first, OptionalInt.empty());
            } else if (first.is("Plain") || weight(first) > 0) {
                key(first, OptionalInt.of(column(first)));
            } else if (first.is("Compose")) {
                compose(first);
            } else if (first.is("String")) {
                string();
            } else if (first.is("Strings")) {
                asUsual();
                IntStream.range(0, USUAL_STRINGS)
                        .forEach(value -> contents.addString(value, LinuxTable.US.string(value), Optional.empty()));
            } else if (first.is("KeyMaps")) {
                keymaps();
            } else if (first.is("CharSet")) {
                charset(first);
            } else if (first.text().equals("include")) {
                include(first);
            } else if (first.text().replace('-', '_').equalsIgnoreCase("alt_is_meta")) {
                contents.cells.makeAltMeta();
            } else {
                throw unknown("keyword", first, STATEMENTS);
            }
        }

        /** Reads the modifiers and the keyword after them. */
        private int column(Word first) throws FormatException {
            int column = weight(first);
            while (column > 0 && weight(words.peek()) > 0) {
                column |= weight(words.take());
            }
            if (column > 0 && words.peek().type() == Type.NAME && !words.peek().is("KeyCode")) {
                throw unknown("modifier", words.peek(), List.of("keycode"));
            }
            words.expect("KeyCode");
            return column;
        }

        private void key(Word first, OptionalInt column) throws FormatException {
            Word keycode = words.expect(Type.NUMBER, "a key number");
            words.expect('=');
            SymbolReader reader = symbolReader();
            List<KeyLine.Symbol> row = new ArrayList<>();
            if (column.isPresent()) {
                row.add(reader.symbol());
            }
            while (column.isEmpty()
                    && words.peek().type() != Type.END_OF_LINE
                    && row.size() <= KeyCells.PARSED_COLUMNS) {
                row.add(reader.symbol());
            }
            if (keycode.value() >= LinuxTable.KEYS) {
                ignore(keycode, "loadkeys skips key numbers above 255");
            } else if (column.orElse(0) >= LinuxTable.COLUMNS) {
                ignore(first, "the kernel has no columns for capsshift, so loadkeys skips them");
            }
            contents.add(new KeyLine(site(words.since(first)), keycode.value(), column, List.copyOf(row)));
        }

        private void keymaps() throws FormatException {
            do {
                int first = columnNumber();
                contents.cells.declare(first, words.skip('-') ? columnNumber() : first);
            } while (words.skip(','));
        }

        private int columnNumber() throws FormatException {
            Word number = words.expect(Type.NUMBER, "a column number");
            if (number.value() >= KeyCells.PARSED_COLUMNS) {
                throw error(
                        Flaw.Kind.OUT_OF_RANGE, number, "there is no column " + number.text() + "; the last is 255");
            }
            if (number.value() >= LinuxTable.COLUMNS) {
                ignore(number, "loadkeys skips columns above 255");
            }
            return number.value();
        }

        private void charset(Word first) throws FormatException {
            Word quoted = words.expect(Type.STRING, "a charset in double quotes");
            String name = quoted.text().toLowerCase(Locale.ROOT);
            charsetDeclared = true;
            if (KmapCharset.NAMES.contains(name)) {
                symbols = symbols.after(KmapCharset.named(name));
                if (name.equals(KmapCharset.LATIN_1.name())) {
                    contents.unicodeSwitches.add(site(words.since(first)));
                }
                return;
            }
            Optional<CodePage> page = CodePage.named(name);
            if (page.isEmpty() && !name.equals("unicode") && !CodePage.namesUnicode(name)) {
                throw error(
                        Flaw.Kind.UNKNOWN_NAME,
                        quoted,
                        "unknown charset '" + name + "'" + Suggestions.hint(name, KmapCharset.NAMES));
            }
            symbols = new Symbols(KmapCharset.of(page.orElse(CodePage.LATIN_1)), symbols.unicode());
            contents.add(file.flaw(
                    Flaw.Kind.UNKNOWN_CHARSET,
                    quoted.span().start(),
                    "loadkeys does not know the charset '" + name
                            + "' and would fail; remove the line and write characters as U+XXXX"));
        }

        private void string() throws FormatException {
            Word name = words.peek();
            int cell = symbolReader().symbol().cell();
            if (Keysym.type(cell) != Keysym.FN) {
                throw error(
                        Flaw.Kind.OUT_OF_RANGE,
                        name,
                        "'" + name.text() + "' is not a function key such as F1, so it takes no string");
            }
            words.expect('=');
            Word quoted = words.expect(Type.STRING, "a string in double quotes");
            if (quoted.text().length() > MAX_STRING_BYTES) {
                contents.add(file.flaw(
                        Flaw.Kind.LIMIT,
                        quoted.span().start(),
                        "the string of " + name.text() + " is longer than " + MAX_STRING_BYTES
                                + " bytes, so loadkeys would fail"));
            }
            contents.addString(Keysym.value(cell), quoted.text(), Optional.of(site(quoted.span())));
        }

        private void compose(Word first) throws FormatException {
            if (words.peek().is("As")) {
                usualRules(first);
            } else {
                SymbolReader reader = symbolReader();
                int accent = reader.character();
                int base = reader.character();
                words.expect("To");
                Word result = words.peek();
                ComposeRule rule = new ComposeRule(accent, base, reader.result());
                contents.add(new KmapContents.Rule(rule, site(words.since(first)), Optional.of(words.since(result))));
            }
            if (contents.rules.size() > MAX_RULES) {
                throw error(
                        Flaw.Kind.OUT_OF_RANGE,
                        first,
                        "the keymap has more compose rules than the limit of " + MAX_RULES);
            }
            if (contents.rules.size() > LinuxTable.MAX_COMPOSE_RULES) {
                ignore(first, "the kernel holds 256 compose rules, so those from here on have no effect");
            }
        }

        /** The usual rules are bytes, which go through the charset like any others. */
        private void usualRules(Word first) throws FormatException {
            asUsual();
            if (words.peek().is("For")) {
                words.take();
                Word charset = words.expect(Type.STRING, "a charset in double quotes");
                if (!charset.text().equals(KmapCharset.LATIN_1.name())) {
                    throw error(
                            Flaw.Kind.UNKNOWN_NAME,
                            charset,
                            "loadkeys has usual compose rules only for \"iso-8859-1\"");
                }
            }
            Site site = site(words.since(first));
            for (ComposeRule rule : LinuxTable.US.composeRules()) {
                int result =
                        SymbolReader.composed(declared().ofNumber(rule.result()).orElseThrow());
                contents.add(new KmapContents.Rule(
                        new ComposeRule(rule.first(), rule.second(), result), site, Optional.empty()));
            }
        }

        private void asUsual() throws FormatException {
            words.expect("As");
            words.expect("Usual");
        }

        private void include(Word first) throws FormatException {
            Word name = words.expect(Type.STRING, "a file name in double quotes");
            KeymapText included = includes.read(file, name);
            open.admit(included, name);
            if (!file.isIncluded()) {
                contents.ownIncludes.put(name, included.path().orElseThrow());
            }
            List<IncludeTree> nested = new FileReader(
                            included, Optional.of(site(words.since(first)).anchor()))
                    .read();
            children.add(new IncludeTree(
                    name.text(),
                    included.path(),
                    file.origin(first.span().start()).line(),
                    nested));
        }

        private SymbolReader symbolReader() {
            return new SymbolReader(file, words, symbols, contents);
        }

        private Site site(Span span) {
            return new Site(file, span, anchor.orElse(span));
        }

        private void ignore(Word word, String message) {
            contents.add(file.flaw(Flaw.Kind.IGNORED, word.span().start(), message));
        }

        private FormatException unknown(String what, Word word, List<String> others) {
            List<String> known = new ArrayList<>(others);
            MODIFIERS.forEach(modifier -> known.add(modifier.toLowerCase(Locale.ROOT)));
            String hint = word.text().equalsIgnoreCase("ctrl")
                    ? "; did you mean 'control'?"
                    : Suggestions.hint(word.text(), known);
            return error(Flaw.Kind.SYNTAX, word, "unknown " + what + " '" + word.text() + "'" + hint);
        }

        private FormatException error(Flaw.Kind kind, Word word, String message) {
            return file.error(kind, word.span().start(), message);
        }
    }

    /** The weight of a modifier keyword, or 0. */
    private static int weight(Word word) {
        return IntStream.range(0, MODIFIERS.size())
                .filter(bit -> word.is(MODIFIERS.get(bit)))
                .map(bit -> 1 << bit)
                .sum();
    }
}
