package org.scanline.console.internal.pcvt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import org.scanline.console.pcvt.MouseIoctls;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** Turns the keypad and three more keys into the packets of a Mouse Systems mouse. */
final class MouseEmulator implements MouseIoctls {
    private static final Definitions DEFAULTS =
            new Definitions(Key.F1.scanCode(), Key.F2.scanCode(), Key.F3.scanCode(), false, 250_000);
    private static final List<Key> DIRECTIONS = List.of(
            Key.KEYPAD_1,
            Key.KEYPAD_2,
            Key.KEYPAD_3,
            Key.KEYPAD_4,
            Key.KEYPAD_5,
            Key.KEYPAD_6,
            Key.KEYPAD_7,
            Key.KEYPAD_8,
            Key.KEYPAD_9);
    private static final int LEFT = 4;
    private static final int NO_BUTTONS = 0x87;
    private static final int FAST_STRAIGHT = 6;
    private static final int FAST_DIAGONAL = 4;
    private static final int LONGEST_PAUSE_MICROS = 1_000_000;
    private static final int PRESS_HERTZ = 1500;
    private static final int RELEASE_HERTZ = 1200;
    private static final int CLICK_MILLIS = 20;
    private static final int KEPT_PACKETS = 32;

    private final Pcvt driver;
    private final Deque<byte[]> packets = new ArrayDeque<>();
    private Definitions definitions = DEFAULTS;
    private OptionalLong lastMove = OptionalLong.empty();
    private boolean open;
    private int buttons;
    private boolean breakSeen;

    MouseEmulator(Pcvt driver) {
        this.driver = driver;
    }

    @Override
    public void open() {
        if (!open) {
            buttons = 0;
        }
        open = true;
    }

    @Override
    public void close() {
        open = false;
    }

    @Override
    public Definitions definitions() {
        return definitions;
    }

    @Override
    public void setDefinitions(Definitions newDefinitions) {
        definitions = newDefinitions;
    }

    boolean isOpen() {
        return open;
    }

    List<byte[]> packets() {
        return packets.stream().map(byte[]::clone).toList();
    }

    /** Returns whether the key was one of the emulator's. */
    boolean take(KeyEvent event) {
        int button = List.of(definitions.leftButton(), definitions.middleButton(), definitions.rightButton())
                .indexOf(event.key().scanCode());
        if (button >= 0 && !event.key().isExtended()) {
            click(LEFT >> button, event.down());
            return true;
        }
        int direction = DIRECTIONS.indexOf(event.key());
        if (direction >= 0 && event.down()) {
            move(direction % 3 - 1, direction / 3 - 1);
        }
        return direction >= 0;
    }

    private void click(int button, boolean down) {
        if (!definitions.sticky()) {
            buttons = down ? buttons | button : buttons & ~button;
        } else if (!down) {
            breakSeen = true;
            return;
        } else if (buttons == button && !breakSeen) {
            return;
        } else {
            buttons = buttons == button ? 0 : button;
            breakSeen = false;
        }
        driver.beep((buttons & button) != 0 ? PRESS_HERTZ : RELEASE_HERTZ, CLICK_MILLIS);
        send(0, 0);
    }

    private void move(int right, int up) {
        long now = driver.machine().now();
        boolean fast = lastMove.isPresent()
                && (now - lastMove.getAsLong()) * 1000
                        < Math.min(definitions.accelerationMicros(), LONGEST_PAUSE_MICROS);
        lastMove = OptionalLong.of(now);
        int fastStep = right != 0 && up != 0 ? FAST_DIAGONAL : FAST_STRAIGHT;
        int step = fast ? fastStep : 1;
        send(right * step, up * step);
    }

    private void send(int right, int up) {
        if (packets.size() == KEPT_PACKETS) {
            packets.removeFirst();
        }
        packets.addLast(new byte[] {(byte) (NO_BUTTONS ^ buttons), (byte) right, (byte) up, 0, 0});
    }
}
