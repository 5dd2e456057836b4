package org.scanline.keymap.internal.linux;

import java.util.Optional;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.linux.KmapLexer.Type;
import org.scanline.keymap.internal.linux.KmapLexer.Word;
import org.scanline.keymap.table.Keysym;

/** Reads the symbols and characters of one statement, and notes what loadkeys makes of them without a word. */
final class SymbolReader {
    private static final int LARGEST_CELL = 0xFFFF;

    private final KeymapText file;
    private final KmapLexer words;
    private final Symbols symbols;
    private final KmapContents contents;

    SymbolReader(KeymapText file, KmapLexer words, Symbols symbols, KmapContents contents) {
        this.file = file;
        this.words = words;
        this.symbols = symbols;
        this.contents = contents;
    }

    KeyLine.Symbol symbol() throws FormatException {
        Word first = words.peek();
        boolean plus = words.skip('+');
        Word word = words.peek();
        int written =
                switch (word.type()) {
                    case NAME -> named(word);
                    case NUMBER -> number(word);
                    case CODE_POINT -> Keysym.ofCodePoint(codePoint(word));
                    case BYTE, UTF8_CHARACTER ->
                        throw file.error(
                                Flaw.Kind.SYNTAX,
                                word.span().start(),
                                "a key takes no character in quotes; write "
                                        + KeysymNames.name(Keysym.ofCharacter(word.value())));
                    default -> throw words.unexpected("a symbol");
                };
        words.take();
        Optional<Integer> converted = word.type() == Type.NAME ? Optional.of(written) : symbols.ofNumber(written);
        int cell = (plus ? symbols.letter(written) : converted).orElseThrow(() -> needsUnicode(word));
        noteSurprises(word, cell);
        if (plus && Keysym.isCodePoint(cell) && Character.isLowerCase(Keysym.codePoint(cell))) {
            String cause = Keysym.codePoint(cell) < CodePage.SIZE
                    ? "a number above 127; write the character as U+XXXX"
                    : "a character above U+00FF";
            contents.add(file.flaw(
                    Flaw.Kind.CAPS_LOCK_IGNORED,
                    first.span().start(),
                    "Caps Lock will not act, because loadkeys drops the + before " + cause));
        }
        return new KeyLine.Symbol(words.since(first), cell);
    }

    /** One of the two characters that a compose rule joins. */
    int character() throws FormatException {
        Word word = words.peek();
        if (word.type() == Type.UTF8_CHARACTER) {
            String portable = "U+%04X".formatted(codePoint(word));
            contents.add(file.flaw(
                    Flaw.Kind.UTF8_BETWEEN_QUOTES,
                    word.span().start(),
                    "'%s' is more than one byte, so loadkeys would fail; write %s"
                            .formatted(Character.toString(word.value()), portable)));
            repair(word, portable);
        } else if (word.type() != Type.BYTE && word.type() != Type.CODE_POINT) {
            throw words.unexpected("a character such as 'a' or U+00E9");
        }
        words.take();
        Optional<Integer> cell =
                word.type() == Type.BYTE ? symbols.ofNumber(word.value()) : symbols.ofCodePoint(codePoint(word));
        return composed(cell.orElseThrow(() -> needsUnicode(word)));
    }

    /** The result of a compose rule, which may be any symbol. */
    int result() throws FormatException {
        Type type = words.peek().type();
        return type == Type.BYTE || type == Type.UTF8_CHARACTER ? character() : composed(symbol().cell());
    }

    /** The kernel takes whatever a compose rule holds for a code point, even the cell of an action. */
    static int composed(int cell) {
        return Keysym.isCodePoint(cell) ? Keysym.codePoint(cell) : cell;
    }

    private int named(Word word) throws FormatException {
        String name = word.text();
        if (name.equals(KeysymNames.BACKTAB)) {
            contents.add(file.flaw(
                    Flaw.Kind.NEWER_NAME,
                    word.span().start(),
                    "only recent versions of loadkeys know Backtab; write F246"));
            repair(word, "F246");
        }
        Optional<Integer> cell = symbols.ofName(name);
        if (cell.isPresent()) {
            return cell.get();
        }
        if (name.startsWith(KeysymNames.META) && symbols.unicode()) {
            contents.add(file.flaw(
                    Flaw.Kind.IGNORED,
                    word.span().start(),
                    "Meta_ goes only with a character that fits in a byte, so '" + name + "' sends NUL"));
            return 0;
        }
        if (symbols.character(name).isPresent()) {
            throw needsUnicode(word);
        }
        throw file.error(Flaw.Kind.UNKNOWN_NAME, word.span().start(), "unknown symbol '" + name + "'" + hint(name));
    }

    private static String hint(String name) {
        return name.matches("U\\p{XDigit}{4}")
                ? "; did you mean 'U+" + name.substring(1) + "'?"
                : Suggestions.hint(name, KeysymNames.all());
    }

    private int number(Word word) throws FormatException {
        if (word.value() > LARGEST_CELL) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    word.span().start(),
                    word.text() + " does not fit in the 16 bits of a cell");
        }
        return word.value();
    }

    private int codePoint(Word word) throws FormatException {
        if (word.value() >= Keysym.CODE_POINT_LIMIT) {
            throw file.error(
                    Flaw.Kind.OUT_OF_RANGE,
                    word.span().start(),
                    "U+%04X is out of range: a Linux keymap holds characters up to U+EFFF".formatted(word.value()));
        }
        return word.value();
    }

    private void noteSurprises(Word word, int cell) {
        if (word.text().equalsIgnoreCase("U")
                && words.peek().is('+')
                && words.peek().span().start() == word.span().end()) {
            contents.add(file.flaw(
                    Flaw.Kind.IGNORED,
                    word.span().start(),
                    "loadkeys reads this as two symbols; a code point needs a capital U and four hex digits"));
        }
        if (!symbols.unicode() && symbols.charset().equals(KmapCharset.LATIN_1)) {
            int typed = Keysym.character(cell);
            int meant = word.type() == Type.CODE_POINT
                    ? word.value()
                    : symbols.character(word.text()).orElse(typed);
            if (meant != typed) {
                contents.add(file.flaw(
                        Flaw.Kind.IGNORED,
                        word.span().start(),
                        "'%s' types %s instead of %s, because charset \"iso-8859-1\" switches Unicode off; remove that line"
                                .formatted(word.text(), Binding.label(typed), Binding.label(meant))));
            }
        }
    }

    private void repair(Word word, String replacement) {
        if (!file.isIncluded()) {
            contents.repairs.put(word.span(), replacement);
        }
    }

    private FormatException needsUnicode(Word word) {
        return file.error(
                Flaw.Kind.OUT_OF_RANGE,
                word.span().start(),
                word.text() + " needs Unicode, which charset \"iso-8859-1\" has switched off; remove that line");
    }
}
