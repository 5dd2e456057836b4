package org.scanline.ui.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** Finds positions from SWT's key events: on Windows and macOS, and for events that a program made. */
final class SwtKeys {
    private static final Map<Integer, Key> MODIFIERS =
            Map.of(SWT.SHIFT, Key.LEFT_SHIFT, SWT.CTRL, Key.LEFT_CTRL, SWT.ALT, Key.LEFT_ALT);
    private static final List<Key> KEYPAD_DIGITS = List.of(
            Key.KEYPAD_0,
            Key.KEYPAD_1,
            Key.KEYPAD_2,
            Key.KEYPAD_3,
            Key.KEYPAD_4,
            Key.KEYPAD_5,
            Key.KEYPAD_6,
            Key.KEYPAD_7,
            Key.KEYPAD_8,
            Key.KEYPAD_9);
    private static final int WINDOWS_TO_SCAN_CODE = 0;

    private final Predicate<KeyEvent> handler;

    /** The modifiers whose own key events have been seen. */
    private int modifiers;

    SwtKeys(Predicate<KeyEvent> handler) {
        this.handler = handler;
    }

    void forget() {
        modifiers = 0;
    }

    void handle(Event event) {
        boolean down = event.type == SWT.KeyDown;
        Key key = named(event);
        if (MODIFIERS.containsKey(event.keyCode)) {
            modifiers = down ? modifiers | event.keyCode : modifiers & ~event.keyCode;
        }
        Optional<Key> position = key == null ? ofCharacter(event.keyCode) : Optional.of(key);
        if (position.isEmpty()) {
            return;
        }
        // Modifiers that went down before the focus came are held for this key alone.
        int state = event.stateMask | (isShiftedLegend(event.keyCode) ? SWT.SHIFT : 0);
        int unseen = down ? state & ~modifiers : 0;
        sendModifiers(unseen, true);
        event.doit = !handler.test(new KeyEvent(position.get(), down));
        sendModifiers(unseen, false);
    }

    private void sendModifiers(int mask, boolean down) {
        MODIFIERS.forEach((bit, key) -> {
            if ((mask & bit) != 0) {
                handler.test(new KeyEvent(key, down));
            }
        });
    }

    private static boolean isShiftedLegend(int keyCode) {
        return "gtk".equals(SWT.getPlatform()) && KeyCodes.needsUsShift(keyCode);
    }

    private static Optional<Key> ofCharacter(int character) {
        Optional<Key> position =
                switch (SWT.getPlatform()) {
                    case "win32" -> onWindows(character);
                    case "cocoa" -> onMac();
                    default -> Optional.empty();
                };
        return position.or(() -> KeyCodes.ofUsLegend(character));
    }

    private static Optional<Key> onWindows(int character) {
        SwtInternals os = SwtInternals.of("win32.OS");
        int virtualKey = (int) os.number("VkKeyScan", (short) character) & 0xFF;
        return Key.withScanCode((int) os.number("MapVirtualKey", virtualKey, WINDOWS_TO_SCAN_CODE));
    }

    private static Optional<Key> onMac() {
        return SwtInternals.of("cocoa.NSApplication")
                .object("sharedApplication")
                .flatMap(application -> application.object("currentEvent"))
                .filter(event -> List.of(10L, 11L).contains(event.number("type"))) // key down and key up
                .flatMap(event -> KeyCodes.ofMac((int) event.number("keyCode")));
    }

    /** The keys that are in the same place in every layout. */
    private static @Nullable Key named(Event event) {
        int code = event.keyCode;
        if (code >= SWT.F1 && code <= SWT.F12) {
            return Key.valueOf("F" + (code - SWT.F1 + 1));
        } else if (code >= SWT.KEYPAD_0 && code <= SWT.KEYPAD_9) {
            return KEYPAD_DIGITS.get(code - SWT.KEYPAD_0);
        }
        boolean right = event.keyLocation == SWT.RIGHT;
        return switch (code) {
            case SWT.SHIFT -> right ? Key.RIGHT_SHIFT : Key.LEFT_SHIFT;
            case SWT.CTRL -> right ? Key.RIGHT_CTRL : Key.LEFT_CTRL;
            case SWT.ALT -> right ? Key.RIGHT_ALT : Key.LEFT_ALT;
            case SWT.ALT_GR -> Key.RIGHT_ALT;
            case SWT.ESC -> Key.ESCAPE;
            case SWT.BS -> Key.BACKSPACE;
            case SWT.TAB -> Key.TAB;
            case SWT.CR -> Key.ENTER;
            case SWT.SPACE -> Key.SPACE;
            case SWT.DEL -> Key.DELETE;
            case SWT.INSERT -> Key.INSERT;
            case SWT.HOME -> Key.HOME;
            case SWT.END -> Key.END;
            case SWT.PAGE_UP -> Key.PAGE_UP;
            case SWT.PAGE_DOWN -> Key.PAGE_DOWN;
            case SWT.ARROW_UP -> Key.UP;
            case SWT.ARROW_DOWN -> Key.DOWN;
            case SWT.ARROW_LEFT -> Key.LEFT;
            case SWT.ARROW_RIGHT -> Key.RIGHT;
            case SWT.CAPS_LOCK -> Key.CAPS_LOCK;
            case SWT.NUM_LOCK -> Key.NUM_LOCK;
            case SWT.SCROLL_LOCK -> Key.SCROLL_LOCK;
            case SWT.PRINT_SCREEN -> Key.PRINT_SCREEN;
            case SWT.PAUSE -> Key.PAUSE;
            case SWT.BREAK -> Key.BREAK;
            case SWT.KEYPAD_CR -> Key.KEYPAD_ENTER;
            case SWT.KEYPAD_ADD -> Key.KEYPAD_PLUS;
            case SWT.KEYPAD_SUBTRACT -> Key.KEYPAD_MINUS;
            case SWT.KEYPAD_MULTIPLY -> Key.KEYPAD_MULTIPLY;
            case SWT.KEYPAD_DIVIDE -> Key.KEYPAD_DIVIDE;
            case SWT.KEYPAD_DECIMAL -> Key.KEYPAD_PERIOD;
            default -> null;
        };
    }
}
