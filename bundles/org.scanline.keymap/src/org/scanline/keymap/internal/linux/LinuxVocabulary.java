package org.scanline.keymap.internal.linux;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.internal.convert.LinuxCells;
import org.scanline.keymap.table.Keysym;

/** Linux's names for what keys do. */
final class LinuxVocabulary implements Vocabulary {
    static final LinuxVocabulary INSTANCE = new LinuxVocabulary();

    private LinuxVocabulary() {}

    /** The cell of a canonical name. */
    static int cell(String name) {
        return find(name).orElseThrow();
    }

    @Override
    public Optional<String> canonical(String input) {
        return find(input.replaceFirst("^\\+(?=\\w)", "")).map(KeysymNames::name);
    }

    @Override
    public Meaning meaning(String name) {
        return LinuxCells.meaning(cell(name)).orElseGet(() -> Meaning.other(name));
    }

    @Override
    public Optional<String> name(Meaning meaning) {
        return (meaning.is(Effect.OTHER) ? find(meaning.text()) : LinuxCells.cell(meaning)).map(KeysymNames::name);
    }

    @Override
    public List<String> actionNames() {
        return KeysymNames.usual().stream()
                .filter(name -> Keysym.character(cell(name)) < 0)
                .toList();
    }

    private static Optional<Integer> find(String name) {
        return Symbols.DEFAULT.ofName(name).or(() -> numbered(name));
    }

    private static Optional<Integer> numbered(String name) {
        String digits = name.substring(Math.min(2, name.length()));
        if (digits.length() != 4 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            return Optional.empty();
        }
        int value = HexFormat.fromHexDigits(digits);
        if (name.startsWith("U+") && value < Keysym.CODE_POINT_LIMIT) {
            return Optional.of(Keysym.ofCharacter(value));
        }
        return name.startsWith("0x") ? Optional.of(value) : Optional.empty();
    }
}
