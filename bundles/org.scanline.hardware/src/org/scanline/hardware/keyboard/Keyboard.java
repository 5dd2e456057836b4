package org.scanline.hardware.keyboard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The state that lives in the keyboard itself. Not thread-safe. */
public final class Keyboard {
    private static final int REMEMBERED_EVENTS = 32;

    private final Set<Led> lit = EnumSet.noneOf(Led.class);
    private final Set<Key> held = EnumSet.noneOf(Key.class);
    private final Deque<KeyEvent> recent = new ArrayDeque<>();
    private Typematic typematic = Typematic.DEFAULT;

    public Set<Led> leds() {
        return Set.copyOf(lit);
    }

    public void setLeds(boolean num, boolean caps, boolean scroll) {
        setLed(Led.NUM, num);
        setLed(Led.CAPS, caps);
        setLed(Led.SCROLL, scroll);
    }

    void setLed(Led led, boolean on) {
        if (on) {
            lit.add(led);
        } else {
            lit.remove(led);
        }
    }

    public Typematic typematic() {
        return typematic;
    }

    public void setTypematic(Typematic newTypematic) {
        typematic = newTypematic;
    }

    public Set<Key> heldKeys() {
        return Set.copyOf(held);
    }

    /** Notes an event on its way to the driver. */
    public void send(KeyEvent event) {
        if (event.down()) {
            held.add(event.key());
        } else {
            held.remove(event.key());
        }
        if (recent.size() == REMEMBERED_EVENTS) {
            recent.removeFirst();
        }
        recent.addLast(event);
    }

    /** The last few events, oldest first. */
    public List<KeyEvent> recentEvents() {
        return List.copyOf(recent);
    }
}
