package org.scanline.keymap.ui.internal.board;

import java.util.Map;
import org.scanline.hardware.keyboard.Key;

/**
 * What all keys show, and the names that explain it.
 *
 * @param thirdLevel the modifier of the legends on the right of a cap
 * @param base what the changed keys differ from
 */
public record Inscriptions(Map<Key, Cap> caps, String thirdLevel, String base) {
    static final Inscriptions NONE = new Inscriptions(Map.of(), "", "");

    public Inscriptions {
        caps = Map.copyOf(caps);
    }

    public Cap of(Key key) {
        return caps.getOrDefault(key, Cap.BLANK);
    }
}
