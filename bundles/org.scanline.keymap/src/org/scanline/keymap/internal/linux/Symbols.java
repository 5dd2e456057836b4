package org.scanline.keymap.internal.linux;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.keymap.internal.CharacterNames;
import org.scanline.keymap.table.Keysym;

/**
 * Turns the symbols of a file into cells, as {@code loadkeys -u} does at one point of its input.
 *
 * @param unicode off after {@code charset "iso-8859-1"}, when characters become bytes
 */
record Symbols(KmapCharset charset, boolean unicode) {
    static final Symbols DEFAULT = new Symbols(KmapCharset.LATIN_1, true);

    /** Where loadkeys looks for the byte of a character that the current charset lacks. */
    private static final List<KmapCharset> FALLBACKS = Stream.of(1, 15, 2, 3, 4)
            .map(part -> KmapCharset.named("iso-8859-" + part))
            .toList();

    private static final int ASCII_LIMIT = 0x80;
    private static final int GREEK_MU = 'μ';

    /** The state after a {@code charset} line. Nothing switches Unicode back on. */
    Symbols after(KmapCharset next) {
        return new Symbols(next, unicode && !next.name().equals(KmapCharset.LATIN_1.name()));
    }

    Optional<Integer> ofName(String name) {
        if (name.startsWith(KeysymNames.META)) {
            return byteOf(name.substring(KeysymNames.META.length())).map(code -> Keysym.of(Keysym.META, code));
        }
        if (name.startsWith(KeysymNames.DEAD2)) {
            return byteOf(name.substring(KeysymNames.DEAD2.length())).map(code -> Keysym.of(Keysym.DEAD2, code));
        }
        return KeysymNames.cell(name).or(() -> unicode ? character(name).map(Keysym::ofCharacter) : byteOf(name));
    }

    /** A bare number is a cell, whose byte goes through the charset. */
    Optional<Integer> ofNumber(int cell) {
        if (Keysym.isCodePoint(cell)) {
            return ofCodePoint(Keysym.codePoint(cell));
        }
        int code = Keysym.character(cell);
        int codePoint = unicode && code >= ASCII_LIMIT ? charset.codePoint(code) : CodePage.NONE;
        if (codePoint == CodePage.NONE) {
            return Optional.of(cell);
        }
        boolean staysLetter = Keysym.type(cell) == Keysym.LETTER && codePoint < CodePage.SIZE;
        return Optional.of(staysLetter ? Keysym.of(Keysym.LETTER, codePoint) : Keysym.ofCodePoint(codePoint));
    }

    /** Without Unicode, a character that has a name must also have a byte. */
    Optional<Integer> ofCodePoint(int codePoint) {
        return unicode || CharacterNames.name(codePoint).isEmpty()
                ? Optional.of(Keysym.ofCharacter(codePoint))
                : byteOf(codePoint);
    }

    /** What {@code +} makes of a cell: a letter if it is a character that fits in a byte, else nothing new. */
    Optional<Integer> letter(int cell) {
        boolean plainByte = Keysym.type(cell) == Keysym.LATIN && (!unicode || cell < ASCII_LIMIT);
        boolean latin1 = Keysym.isCodePoint(cell) && Keysym.codePoint(cell) < CodePage.SIZE;
        return plainByte || latin1 ? Optional.of(Keysym.of(Keysym.LETTER, Keysym.character(cell))) : ofNumber(cell);
    }

    /** The character of a printable name. In Greek, {@code mu} is the letter rather than the micro sign. */
    Optional<Integer> character(String name) {
        return name.equals("mu") && charset.code(GREEK_MU).isPresent()
                ? Optional.of(GREEK_MU)
                : CharacterNames.codePoint(name);
    }

    private Optional<Integer> byteOf(String name) {
        return KeysymNames.cell(name)
                .filter(cell -> cell < ASCII_LIMIT)
                .or(() -> character(name).flatMap(this::byteOf));
    }

    private Optional<Integer> byteOf(int codePoint) {
        if (codePoint < ASCII_LIMIT) {
            return Optional.of(codePoint);
        }
        return Stream.concat(Stream.of(charset), FALLBACKS.stream())
                .flatMap(candidate -> candidate.code(codePoint).stream())
                .findFirst();
    }
}
