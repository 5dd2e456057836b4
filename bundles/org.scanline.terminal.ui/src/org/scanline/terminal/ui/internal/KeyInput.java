package org.scanline.terminal.ui.internal;

import java.util.List;
import java.util.Map;
import org.scanline.console.Console;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.live.PhysicalKeys;

/** Sends the keys pressed on the canvas to the live console, but for the few that the view keeps for itself. */
final class KeyInput {
    private final LiveConsole live;
    private final ScreenCanvas canvas;
    private final Map<Key, Runnable> shortcuts;
    private final Runnable onCtrlS;
    private final PhysicalKeys keys;

    /** The shortcuts are pressed with Ctrl and Shift. */
    KeyInput(LiveConsole live, ScreenCanvas canvas, Map<Key, Runnable> shortcuts, Runnable onCtrlS) {
        this.onCtrlS = onCtrlS;
        this.live = live;
        this.canvas = canvas;
        this.shortcuts = shortcuts;
        keys = PhysicalKeys.capture(canvas.control(), this::take);
    }

    /** Presses keys in turn and releases them in reverse. */
    static void chord(Console console, List<Key> chord) {
        chord.forEach(key -> console.key(new KeyEvent(key, true)));
        for (int index = chord.size() - 1; index >= 0; index--) {
            console.key(new KeyEvent(chord.get(index), false));
        }
    }

    private void take(KeyEvent event) {
        Console console = live.console();
        Runnable shortcut =
                keys.isCtrlHeld() && keys.isShiftHeld() && !keys.isAltHeld() ? shortcuts.get(event.key()) : null;
        if (!event.down()) {
            if (console.inspect((adapter, keyboard) -> keyboard.heldKeys().contains(event.key()))) {
                console.key(event);
            }
        } else if (shortcut != null) {

            shortcut.run();
        } else {
            if (!keys.isCtrlHeld() && !keys.isShiftHeld()) {
                canvas.select(TextSelection.NONE);
            } else if (keys.isCtrlHeld() && event.key() == Key.S) {
                onCtrlS.run();
            }
            console.hold(event.key());
        }
    }
}
