package org.scanline.keymap;

import java.util.List;
import java.util.Set;

/**
 * What a driver made of one key event.
 *
 * @param number the driver's number of the key; {@link KeyTranslator#numbering} leads to its scan code
 * @param modifiers the modifiers and locks that were in force
 * @param column the name of the column that was looked up, or nothing if none was
 * @param bytes what goes to the tty
 * @param actions what the console is to do, in order
 */
public record Keystroke(
        int number, boolean down, Set<Modifier> modifiers, String column, byte[] bytes, List<ConsoleAction> actions) {
    public Keystroke {
        modifiers = Set.copyOf(modifiers);
        actions = List.copyOf(actions);
    }

    public static Keystroke silent(int number, boolean down) {
        return new Keystroke(number, down, Set.of(), "", new byte[0], List.of());
    }
}
