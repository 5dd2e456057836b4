package org.scanline.keymap.pcvt;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.scanline.keymap.Modifier;

/** The state of the displayed screen, on which pcvt's keys depend. The defaults are those after power-on. */
public interface PcvtModes {
    /** Whether one of the four locks is on: Caps, Num, Scroll or Shift Lock. */
    boolean isLocked(Modifier lock);

    void setLocked(Modifier lock, boolean on);

    default boolean applicationCursorKeys() {
        return true;
    }

    default boolean newlineMode() {
        return false;
    }

    /** The bytes that DECUDK gave the key with this DEC number, one to a character. */
    default Optional<String> userKey(int number) {
        return Optional.empty();
    }

    default boolean isHpMode() {
        return false;
    }

    /** Whether the system's labels are current rather than the user's. */
    default boolean hasSystemLabels() {
        return true;
    }

    /** A screen to which no program writes, with Num Lock on. */
    static PcvtModes atPowerOn() {
        Set<Modifier> locks = EnumSet.of(Modifier.NUM_LOCK);
        return new PcvtModes() {
            @Override
            public boolean isLocked(Modifier lock) {
                return locks.contains(lock);
            }

            @Override
            public void setLocked(Modifier lock, boolean on) {
                if (on) {
                    locks.add(lock);
                } else {
                    locks.remove(lock);
                }
            }
        };
    }
}
