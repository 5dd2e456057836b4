package org.scanline.keymap;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.KeyNumbering;

/** A key with the modifiers of a column held. */
public record Chord(Key key, Column column) {
    /** Every key in every column, those with the fewest modifiers first. */
    public static List<Chord> all(Keymap keymap) {
        return keymap.columns().stream()
                .sorted(Comparator.comparingInt(column -> Integer.bitCount(column.number())))
                .flatMap(column -> Stream.of(Key.values()).map(key -> new Chord(key, column)))
                .filter(chord -> hasOwnNumber(chord.key, keymap.numbering()))
                .toList();
    }

    public Binding bindingIn(Keymap keymap) {
        return keymap.binding(key, column);
    }

    /** "Shift+AltGr+Q", after the key's legend on a US keyboard. */
    public String label() {
        return column.equals(Column.PLAIN) ? label(key) : column.name() + "+" + label(key);
    }

    /** "Q", "7", "Left Bracket". */
    public static String label(Key key) {
        return Stream.of(key.name().replace("DIGIT_", "").split("_"))
                .map(word -> word.equals("ISO")
                        ? word
                        : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    /** Some systems lack a key, or take Break for Pause. */
    private static boolean hasOwnNumber(Key key, KeyNumbering numbering) {
        return numbering.key(numbering.number(key).orElse(-1)).equals(Optional.of(key));
    }
}
