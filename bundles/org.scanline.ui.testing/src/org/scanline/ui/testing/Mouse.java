package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/** Sends widgets the events that a mouse would. Points are relative to the control. */
public final class Mouse {
    public static final int LEFT = 1;
    public static final int RIGHT = 3;

    private Mouse() {}

    /** Clicks a push, check, toggle or radio button. */
    public static void click(Button button) {
        assertTrue(button.isEnabled(), button + " is disabled");
        if (isRadio(button)) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && isRadio(other) && other.getSelection()) {
                    other.setSelection(false);
                    select(other);
                }
            }
        }
        button.setSelection(!button.getSelection());
        select(button);
    }

    /** Clicks an item of a tool bar. */
    public static void click(ToolItem item) {
        assertTrue(item.isEnabled(), item + " is disabled");
        if (isRadio(item)) {
            for (ToolItem other : item.getParent().getItems()) {
                if (isRadio(other) && other.getSelection()) {
                    other.setSelection(false);
                    select(other);
                }
            }
        }
        item.setSelection(!item.getSelection());
        select(item);
    }

    /** Picks an entry of a drop-down list. */
    public static void choose(Combo combo, String entry) {
        int index = combo.indexOf(entry);
        assertTrue(index >= 0, () -> entry + " is not among " + String.join(", ", combo.getItems()));
        combo.select(index);
        select(combo);
    }

    /** Clicks the left button on a drawn control. */
    public static void click(Control control, Point point) {
        drag(control, LEFT, SWT.NONE, point);
    }

    /** Presses the left button at the first point, moves through the others and lets go. */
    public static void drag(Control control, Point... path) {
        drag(control, LEFT, SWT.NONE, path);
    }

    /** Drags with {@link #LEFT} or {@link #RIGHT} while modifiers such as {@link SWT#SHIFT} are held. */
    public static void drag(Control control, int button, int modifiers, Point... path) {
        int held = modifiers | (button == LEFT ? SWT.BUTTON1 : SWT.BUTTON3);
        send(control, SWT.MouseDown, button, modifiers, path[0]);
        for (int i = 1; i < path.length; i++) {
            send(control, SWT.MouseMove, 0, held, path[i]);
        }
        send(control, SWT.MouseUp, button, held, path[path.length - 1]);
        // Only now, because a banner that appeared during the drag would move the control away from the path.
        Wait.forEvents();
    }

    /** Moves the pointer over a control with no button down. */
    public static void move(Control control, Point point) {
        send(control, SWT.MouseMove, 0, SWT.NONE, point);
        Wait.forEvents();
    }

    private static void send(Control control, int type, int button, int stateMask, Point point) {
        Event event = new Event();
        event.button = button;
        event.count = 1;
        event.stateMask = stateMask;
        event.x = point.x;
        event.y = point.y;
        control.notifyListeners(type, event);
    }

    /** Sends the selection event alone, as a link or a menu item gets it. */
    public static void select(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
        Wait.forEvents();
    }

    private static boolean isRadio(Widget widget) {
        return (widget.getStyle() & SWT.RADIO) != 0;
    }
}
