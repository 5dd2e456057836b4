package org.scanline.ui.testing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Sends controls the events that a keyboard would. They pass through the workbench's key bindings first. */
public final class Keys {
    private static final int CONTROL_CHARACTER_MASK = 0x1f;

    private Keys() {}

    /** Types text into a drawn control or a text field; a line feed is the Enter key. */
    public static void type(Control control, String text) {
        if (control instanceof Text field) {
            // A native field takes its text from the window system, not from SWT's events.
            field.insert(text);
            Wait.forEvents();
            return;
        }
        for (char typed : text.replace('\n', SWT.CR).toCharArray()) {
            stroke(control, Character.isUpperCase(typed) ? SWT.SHIFT : SWT.NONE, Character.toLowerCase(typed), typed);
        }
    }

    /** Presses and releases a key, with modifiers if any: {@code SWT.ARROW_UP}, {@code SWT.CTRL | 'z'}. */
    public static void press(Control control, int key) {
        int modifiers = key & SWT.MODIFIER_MASK;
        int keyCode = key & SWT.KEY_MASK;
        stroke(control, modifiers, keyCode, characterOf(modifiers, keyCode));
    }

    private static char characterOf(int modifiers, int keyCode) {
        if ((keyCode & SWT.KEYCODE_BIT) != 0) {
            return 0;
        } else if ((modifiers & SWT.CTRL) != 0 && Character.isLetter(keyCode)) {
            return (char) (keyCode & CONTROL_CHARACTER_MASK);
        }
        return (char) ((modifiers & SWT.SHIFT) != 0 ? Character.toUpperCase(keyCode) : keyCode);
    }

    private static void stroke(Control control, int modifiers, int keyCode, char character) {
        control.forceFocus();
        Wait.forEvents();
        for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            Event event = new Event();
            event.stateMask = modifiers;
            event.keyCode = keyCode;
            event.character = character;
            if (!control.isDisposed()) {
                control.notifyListeners(type, event);
            }
        }
        Wait.forEvents();
    }
}
