package org.scanline.keymap.syscons;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsRow;

/** The modifiers that are held and the locks that are on. */
final class ModifierState {
    static final int CAPS = 1;
    static final int NUM = 2;
    static final int SCROLL = 4;
    static final int ALT_GR = 8;

    private static final Map<SysconsAction, Modifier> HELD = Map.of(
            SysconsAction.LSHIFT, Modifier.SHIFT,
            SysconsAction.RSHIFT, Modifier.SHIFT,
            SysconsAction.LCTRL, Modifier.CTRL,
            SysconsAction.RCTRL, Modifier.CTRL,
            SysconsAction.LALT, Modifier.ALT,
            SysconsAction.RALT, Modifier.ALT,
            SysconsAction.ASHIFT, Modifier.ALT_GR,
            SysconsAction.META, Modifier.META);

    /** Modifiers whose lone tap toggles the AltGr lock, with what they are while held. */
    private static final Map<SysconsAction, SysconsAction> TAPPING = Map.of(
            SysconsAction.LSHIFTA, SysconsAction.LSHIFT,
            SysconsAction.RSHIFTA, SysconsAction.RSHIFT,
            SysconsAction.LCTRLA, SysconsAction.LCTRL,
            SysconsAction.RCTRLA, SysconsAction.RCTRL,
            SysconsAction.LALTA, SysconsAction.LALT,
            SysconsAction.RALTA, SysconsAction.RALT);

    // Both in the order of the lock bits.
    private static final List<SysconsAction> LOCK_KEYS =
            List.of(SysconsAction.CLOCK, SysconsAction.NLOCK, SysconsAction.SLOCK, SysconsAction.ALOCK);
    private static final List<Modifier> LOCKS =
            List.of(Modifier.CAPS_LOCK, Modifier.NUM_LOCK, Modifier.SCROLL_LOCK, Modifier.ALT_GR_LOCK);

    /** In the order of the column bits. */
    private static final List<Modifier> COLUMN_BITS = List.of(Modifier.SHIFT, Modifier.CTRL, Modifier.ALT);

    private final Set<SysconsAction> held = EnumSet.noneOf(SysconsAction.class);
    private int locks;
    private int lockKeysDown;
    private boolean tap;

    static String columnName(int column, boolean secondGroup) {
        Set<Modifier> named = among(COLUMN_BITS, column);
        if (secondGroup) {
            named.add(Modifier.ALT_GR);
        }
        return Modifier.label(named);
    }

    int locks() {
        return locks;
    }

    void setLocks(int newLocks) {
        locks = newLocks;
    }

    Set<Modifier> inForce() {
        Set<Modifier> all = among(LOCKS, locks);
        held.forEach(action -> all.add(Objects.requireNonNull(HELD.get(action))));
        return all;
    }

    boolean isMeta() {
        return held.contains(SysconsAction.META);
    }

    boolean isSecondGroup() {
        return held.contains(SysconsAction.ASHIFT) != ((locks & ALT_GR) != 0);
    }

    int column(Lock lock) {
        Set<Modifier> all = inForce();
        int column = 0;
        for (int bit = 0; bit < COLUMN_BITS.size(); bit++) {
            column |= all.contains(COLUMN_BITS.get(bit)) ? 1 << bit : 0;
        }
        boolean flipped = lock.caps() && (locks & CAPS) != 0 || lock.num() && (locks & NUM) != 0;
        return flipped ? column ^ SysconsRow.SHIFT : column;
    }

    void endTap() {
        tap = false;
    }

    /** Returns whether the action is a modifier or a lock. */
    boolean press(SysconsAction action) {
        SysconsAction plain = TAPPING.getOrDefault(action, action);
        if (HELD.containsKey(plain)) {
            held.add(plain);
            tap = plain != action;
            return true;
        }
        int lock = lockBit(action);
        locks ^= lock & ~lockKeysDown;
        lockKeysDown |= lock;
        return lock != 0;
    }

    void release(SysconsAction action) {
        held.remove(TAPPING.getOrDefault(action, action));
        if (tap && TAPPING.containsKey(action)) {
            locks ^= ALT_GR & ~lockKeysDown;
            lockKeysDown &= ~ALT_GR;
        }
        lockKeysDown &= ~lockBit(action);
        tap = false;
    }

    private static int lockBit(SysconsAction action) {
        return LOCK_KEYS.contains(action) ? 1 << LOCK_KEYS.indexOf(action) : 0;
    }

    private static Set<Modifier> among(List<Modifier> byBit, int bits) {
        Set<Modifier> chosen = EnumSet.noneOf(Modifier.class);
        for (int bit = 0; bit < byBit.size(); bit++) {
            if ((bits >> bit & 1) != 0) {
                chosen.add(byBit.get(bit));
            }
        }
        return chosen;
    }
}
