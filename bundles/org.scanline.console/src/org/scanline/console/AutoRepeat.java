package org.scanline.console;

import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.console.internal.Timer;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Keyboard;

/** The keyboard's end of the cable: it repeats the key that was pressed last. */
final class AutoRepeat {
    private final Keyboard keyboard;
    private final RunningDriver driver;
    private final Timer timer;
    private Key repeating = Key.PAUSE;

    AutoRepeat(Machine machine, RunningDriver driver) {
        this.keyboard = machine.keyboard();
        this.driver = driver;
        this.timer = machine.timer(this::repeat);
    }

    void send(KeyEvent event) {
        if (event.down() || event.key() == repeating) {
            timer.stop();
        }
        keyboard.send(event);
        driver.key(event);
    }

    void hold(Key key) {
        if (!keyboard.heldKeys().contains(key)) {
            send(new KeyEvent(key, true));
            repeating = key;
            if (key != Key.PAUSE) {
                timer.start(keyboard.typematic().delayMillis());
            }
        }
    }

    private void repeat() {
        send(new KeyEvent(repeating, true));
        timer.start(keyboard.typematic().intervalMillis());
    }
}
