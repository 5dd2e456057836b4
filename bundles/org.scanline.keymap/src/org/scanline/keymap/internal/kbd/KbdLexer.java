package org.scanline.keymap.internal.kbd;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Suggestions;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Numbers;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsTable;

/** Cuts a {@code .kbd} file into tokens. As in {@code kbdcontrol}, the longest one wins and none needs a separator. */
final class KbdLexer {
    static final String FLAGS = "OCNB";

    private static final int LONGEST_WORD = 7;
    private static final Pattern SKIPPED = Pattern.compile("(?:[ \t\r\n]++|#[^\n]*+)*+");
    private static final Pattern NUMBERED = Pattern.compile("(?:0x|U\\+)(\\p{XDigit}+)|(fkey|scr|)(\\d+)");
    private static final Pattern QUOTED = Pattern.compile("'([^\n]|[^\\x00-\\x7F]{2,4})'");

    enum Type {
        /** A number, or the name of a control character. */
        NUMBER,
        LITERAL,
        /** A literal of several bytes, whose value is a code point. */
        UTF8_LITERAL,
        /** {@code U+} and a code point. */
        CODE_POINT,
        ACTION,
        /** The entry's value is the ordinal of a {@link Lock}. */
        FLAG,
        OPEN,
        CLOSE,
        END
    }

    record Word(Type type, SysconsEntry entry, Span span) {
        boolean isCharacter() {
            return type == Type.NUMBER || type == Type.LITERAL || isUnicode();
        }

        /** Whether the value is a code point whatever the code page. {@code kbdcontrol} reads no such token. */
        boolean isUnicode() {
            return type == Type.UTF8_LITERAL || type == Type.CODE_POINT;
        }

        int value() {
            return entry.value();
        }
    }

    private final KeymapText file;
    private final String text;
    private int at;

    KbdLexer(KeymapText file) {
        this.file = file;
        this.text = file.scanned();
    }

    /** The entry that a text is, if it is one and nothing else. */
    static Optional<SysconsEntry> soleEntry(String text) {
        try {
            Word word = new KbdLexer(KeymapText.generated("", text)).next();
            boolean entry = word.type() == Type.NUMBER || word.type() == Type.LITERAL || word.type() == Type.ACTION;
            return entry && word.span().end() == text.length() ? Optional.of(word.entry()) : Optional.empty();
        } catch (FormatException notAnEntry) {
            return Optional.empty();
        }
    }

    Word next() throws FormatException {
        at = lookingAt(SKIPPED).map(MatchResult::end).orElse(at);
        if (at == text.length()) {
            return take(Type.END, 0, at);
        }
        char first = text.charAt(at);
        if (first == '(' || first == ')') {
            return take(first == '(' ? Type.OPEN : Type.CLOSE, 0, at + 1);
        }
        if (first == '\'') {
            return literal();
        }
        Optional<MatchResult> numbered = lookingAt(NUMBERED);
        return numbered.isPresent() ? numbered(numbered.get()) : name();
    }

    private Word literal() throws FormatException {
        Optional<MatchResult> quoted = lookingAt(QUOTED);
        String inside = quoted.map(match -> match.group(1)).orElse("");
        int end = at + inside.length() + 2;
        Optional<Integer> wide = file.utf8Character(inside);
        if (wide.isPresent()) {
            return take(Type.UTF8_LITERAL, wide.get(), end);
        }
        if (inside.length() != 1) {
            throw file.error(
                    Flaw.Kind.SYNTAX, at, "expected one character between quotes, such as 'a'; there are no escapes");
        }
        return take(Type.LITERAL, inside.charAt(0), end);
    }

    private Word numbered(MatchResult match) throws FormatException {
        boolean hex = match.group(1) != null;
        int value = Numbers.parse(match.group(hex ? 1 : 3), hex ? 16 : 10);
        String prefix = hex ? "" : match.group(2);
        if (prefix.isEmpty()) {
            if (value > Character.MAX_CODE_POINT) {
                throw file.error(Flaw.Kind.OUT_OF_RANGE, at, "the number is above 0x10ffff, the last character");
            }
            return take(text.charAt(at) == 'U' ? Type.CODE_POINT : Type.NUMBER, value, match.end());
        }
        boolean screen = prefix.equals("scr");
        int last = screen ? SysconsTable.SCREENS : SysconsTable.FUNCTION_KEYS;
        if (value < 1 || value > last) {
            throw file.error(Flaw.Kind.OUT_OF_RANGE, at, prefix + " takes a number from 1 to " + last);
        }
        return take(Type.ACTION, new SysconsEntry(screen ? SysconsAction.SCR : SysconsAction.FKEY, value), match.end());
    }

    private Word name() throws FormatException {
        for (int end = Math.min(text.length(), at + LONGEST_WORD); end > at; end--) {
            SysconsEntry entry = KbdNames.WORDS.get(text.substring(at, end));
            if (entry != null) {
                return take(entry.isCharacter() ? Type.NUMBER : Type.ACTION, entry, end);
            }
        }
        int flag = FLAGS.indexOf(text.charAt(at));
        if (flag < 0) {
            throw unknown();
        }
        return take(Type.FLAG, flag, at + 1);
    }

    /** Blames the whole word, although its start may have passed for a token. */
    private FormatException unknown() {
        if (!Character.isLetterOrDigit(text.charAt(at))) {
            String remedy = Character.isSpaceChar(text.charAt(at))
                    ? "use a plain space"
                    : "a character needs single quotes around it";
            return file.error(
                    Flaw.Kind.SYNTAX, at, "unexpected " + Binding.label(text.codePointAt(at)) + "; " + remedy);
        }
        int start = at;
        int end = at;
        while (start > 0 && at - start < LONGEST_WORD * 2 && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && end - at < LONGEST_WORD * 4 && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        String word = text.substring(start, end);
        Set<String> known = new LinkedHashSet<>(KbdNames.WORDS.keySet());
        known.addAll(new KbdNames(Optional.empty()).actionNames());
        String hint = word.length() == 1
                ? "; a character needs single quotes around it, and the lock flags are O, C, N and B"
                : Suggestions.hint(word, known);
        return file.error(Flaw.Kind.UNKNOWN_NAME, start, "unknown name '" + word + "'" + hint);
    }

    private Optional<MatchResult> lookingAt(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    private Word take(Type type, int value, int end) {
        return take(type, SysconsEntry.character(value), end);
    }

    private Word take(Type type, SysconsEntry entry, int end) {
        Word word = new Word(type, entry, new Span(at, end));
        at = end;
        return word;
    }
}
