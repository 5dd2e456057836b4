package org.scanline.keymap.internal.linux;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Numbers;
import org.scanline.keymap.internal.Span;

/** Cuts the text of a Linux keymap into words, one word ahead of its reader. */
final class KmapLexer {
    enum Type {
        NAME,
        NUMBER,
        CODE_POINT,
        /** One byte between single quotes. */
        BYTE,
        /** A character between single quotes that is more than a byte. */
        UTF8_CHARACTER,
        STRING,
        SIGN,
        END_OF_LINE
    }

    /**
     * One word.
     *
     * @param text as written; for a string, its bytes
     */
    record Word(Type type, Span span, String text, int value) {
        boolean is(char sign) {
            return type == Type.SIGN && value == sign;
        }

        /** Keywords come in lower case, in upper case, and with capitals at the start of their parts. */
        boolean is(String keyword) {
            return type == Type.NAME
                    && text.equalsIgnoreCase(keyword)
                    && (text.equals(keyword)
                            || text.equals(keyword.toLowerCase(Locale.ROOT))
                            || text.equals(keyword.toUpperCase(Locale.ROOT))
                            || text.equals(
                                    keyword.charAt(0) + keyword.substring(1).toLowerCase(Locale.ROOT)));
        }
    }

    private static final Pattern NUMBER = Pattern.compile("0[xX](\\p{XDigit}++)|(0[0-7]*+)|\\d++");
    private static final Pattern CODE_POINT = Pattern.compile("U\\+(\\p{XDigit}{4,6})");
    private static final Pattern ALT_IS_META = Pattern.compile("(?i)alt[-_]is[-_]meta");
    private static final Pattern QUOTED =
            Pattern.compile("(?d)'(?:\\\\([0-7]{1,3})|\\\\(.)|(.)|([\\x80-\\xFF]{2,4}))'");
    private static final Pattern OCTAL = Pattern.compile("[0-7]{1,3}");
    private static final int LARGEST_BYTE = 0xFF;

    private final KeymapText file;
    private final String text;
    private int at;
    private Word next;
    private int takenUpTo;

    KmapLexer(KeymapText file) throws FormatException {
        this.file = file;
        this.text = file.scanned();
        this.next = scan();
    }

    boolean atEnd() {
        return next.span().start() == text.length();
    }

    Word peek() {
        return next;
    }

    Word take() throws FormatException {
        Word taken = next;
        takenUpTo = taken.span().end();
        next = scan();
        return taken;
    }

    /** Takes the next word if it is this sign. */
    boolean skip(char sign) throws FormatException {
        return next.is(sign) && take().is(sign);
    }

    Word expect(Type type, String what) throws FormatException {
        if (next.type() != type) {
            throw unexpected(what);
        }
        return take();
    }

    void expect(char sign) throws FormatException {
        if (!skip(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    void expect(String keyword) throws FormatException {
        if (!next.is(keyword)) {
            String wanted = keyword.toLowerCase(Locale.ROOT);
            throw unexpected("'" + wanted + "'");
        }
        take();
    }

    /** From the start of a word to the end of the last one taken. */
    Span since(Word first) {
        return new Span(first.span().start(), takenUpTo);
    }

    FormatException unexpected(String wanted) {
        String found =
                switch (next.type()) {
                    case END_OF_LINE -> "the end of the line";
                    case STRING -> "a string";
                    case BYTE, UTF8_CHARACTER -> next.text();
                    default -> "'" + next.text() + "'";
                };
        return file.error(Flaw.Kind.SYNTAX, next.span().start(), "expected " + wanted + " but found " + found);
    }

    private Word scan() throws FormatException {
        skipBlanks();
        if (at == text.length()) {
            return word(Type.END_OF_LINE, at, 0);
        }
        char first = text.charAt(at);
        return switch (first) {
            case '\n' -> word(Type.END_OF_LINE, at + 1, 0);
            case '=', '+', '-', ',' -> word(Type.SIGN, at + 1, first);
            case '"' -> string();
            case '\'' -> quoted();
            default -> isDigit(first) ? number() : name();
        };
    }

    private void skipBlanks() {
        while (at < text.length()) {
            char character = text.charAt(at);
            if (character == ' ' || character == '\t' || character == '\r') {
                at++;
            } else if (text.startsWith("\\\n", at) || text.startsWith("\\\r\n", at)) {
                at = file.nextLineStart(at);
            } else if (character == '#' || character == '!') {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else {
                return;
            }
        }
    }

    private Word number() {
        Matcher number = from(NUMBER, at);
        number.lookingAt();
        String hex = number.group(1);
        int value = hex != null ? Numbers.parse(hex, 16) : Numbers.parse(number.group(), number.start(2) >= 0 ? 8 : 10);
        return word(Type.NUMBER, number.end(), value);
    }

    private Word name() throws FormatException {
        if (!isLetter(text.charAt(at))) {
            int stray = text.codePointAt(at);
            String advice = stray > '~' ? "; write it as U+%04X".formatted(stray) : "";
            throw file.error(Flaw.Kind.SYNTAX, at, "unexpected character '" + Binding.label(stray) + "'" + advice);
        }
        int end = at;
        while (end < text.length()
                && (isLetter(text.charAt(end)) || isDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        if (text.startsWith("+", end)) {
            Matcher codePoint = from(CODE_POINT, at);
            if (codePoint.lookingAt()) {
                return word(
                        Type.CODE_POINT, codePoint.end(), Numbers.parse(text.substring(end + 1, codePoint.end()), 16));
            }
        } else if (text.startsWith("-", end)) {
            Matcher hyphenated = from(ALT_IS_META, at);
            end = hyphenated.lookingAt() ? hyphenated.end() : end;
        }
        return word(Type.NAME, end, 0);
    }

    private Word quoted() throws FormatException {
        Matcher quoted = from(QUOTED, at);
        if (quoted.lookingAt()) {
            String octal = quoted.group(1);
            if (octal != null) {
                return word(Type.BYTE, quoted.end(), octal(octal));
            }
            String inner = text.substring(quoted.start(2) >= 0 ? at + 2 : at + 1, quoted.end() - 1);
            if (file.bytesOf(inner).length() == 1) {
                return word(Type.BYTE, quoted.end(), inner.charAt(0));
            }
            Optional<Integer> character = file.utf8Character(inner);
            if (character.isPresent()) {
                return word(Type.UTF8_CHARACTER, quoted.end(), character.get());
            }
        }
        throw file.error(Flaw.Kind.SYNTAX, at, "expected one character between single quotes");
    }

    private Word string() throws FormatException {
        StringBuilder bytes = new StringBuilder();
        int plainFrom = at + 1;
        for (int end = plainFrom; end < text.length(); end++) {
            char character = text.charAt(end);
            if (character == '"' || character == '\\') {
                bytes.append(file.bytesOf(text.substring(plainFrom, end).replace("\r\n", "\n")));
                if (character == '"') {
                    Word string = new Word(Type.STRING, new Span(at, end + 1), bytes.toString(), 0);
                    at = end + 1;
                    return string;
                }
                plainFrom = escape(end + 1, bytes);
                end = plainFrom - 1;
            }
        }
        throw file.error(Flaw.Kind.SYNTAX, at, "the string has no closing quote");
    }

    /** Returns where the escape ends. A backslash before anything unknown is dropped. */
    private int escape(int start, StringBuilder bytes) throws FormatException {
        Matcher octal = from(OCTAL, start);
        if (octal.lookingAt()) {
            bytes.append((char) octal(octal.group()));
            return octal.end();
        }
        int known = start < text.length() ? "n\\\"".indexOf(text.charAt(start)) : -1;
        if (known < 0) {
            return start;
        }
        bytes.append("\n\\\"".charAt(known));
        return start + 1;
    }

    private int octal(String digits) throws FormatException {
        int value = Numbers.parse(digits, 8);
        if (value > LARGEST_BYTE) {
            throw file.error(Flaw.Kind.OUT_OF_RANGE, at, "\\" + digits + " is more than a byte; the largest is \\377");
        }
        return value;
    }

    private Word word(Type type, int end, int value) {
        Word word = new Word(type, new Span(at, end), text.substring(at, end), value);
        at = end;
        return word;
    }

    private Matcher from(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, text.length());
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isLetter(char character) {
        return character >= 'a' && character <= 'z' || character >= 'A' && character <= 'Z';
    }
}
