package org.scanline.keymap;

import java.util.List;
import org.scanline.keymap.table.ComposeRule;

/**
 * A key that changes the next character.
 *
 * @param name as in bindings
 * @param accent what it types when a space follows; 0 if the keymap leaves the dead key undefined
 * @param rules in code points, in the order in which they are tried
 */
public record DeadKey(String name, int accent, List<ComposeRule> rules) {
    public DeadKey {
        rules = List.copyOf(rules);
    }
}
