package org.scanline.ui.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/**
 * Tells which keys are pressed on a control by their position, whatever the desktop's layout is. Every key that is
 * reported down is later reported up, at the latest when the control loses the focus. A key that is held repeats at
 * the desktop's rate.
 */
public final class PhysicalKeys {
    private final Control control;
    private final Predicate<KeyEvent> taker;
    private final Set<Key> held = EnumSet.noneOf(Key.class);

    private boolean leaving;

    private PhysicalKeys(Control control, Predicate<KeyEvent> taker) {
        this.control = control;
        this.taker = taker;
    }

    /**
     * Offers each key to {@code taker}, which answers whether it took it. The others go on to the control's listeners,
     * to traversal and to the workbench's key bindings.
     */
    public static PhysicalKeys listen(Control control, Predicate<KeyEvent> taker) {
        PhysicalKeys keys = new PhysicalKeys(control, taker);
        keys.connect(keys::offer);
        return keys;
    }

    /** Takes every key, also those of the workbench and the menu bar, except Ctrl+Tab, which moves the focus on. */
    public static PhysicalKeys capture(Control control, Consumer<KeyEvent> receiver) {
        PhysicalKeys keys = new PhysicalKeys(control, event -> {
            receiver.accept(event);
            return true;
        });
        keys.connect(event -> keys.leavesBy(event) || keys.offer(event));
        control.addListener(SWT.Traverse, event -> event.doit = keys.leaving);
        control.addListener(SWT.FocusIn, event -> enableKeyBindings(false));
        control.addListener(SWT.FocusOut, event -> enableKeyBindings(true));
        control.addListener(SWT.Dispose, event -> enableKeyBindings(true));
        return keys;
    }

    public boolean isShiftHeld() {
        return held.contains(Key.LEFT_SHIFT) || held.contains(Key.RIGHT_SHIFT);
    }

    public boolean isCtrlHeld() {
        return held.contains(Key.LEFT_CTRL) || held.contains(Key.RIGHT_CTRL);
    }

    public boolean isAltHeld() {
        return held.contains(Key.LEFT_ALT) || held.contains(Key.RIGHT_ALT);
    }

    private void connect(Predicate<KeyEvent> handler) {
        Optional<GtkKeys> gtk = GtkKeys.connect(control, handler);
        SwtKeys swt = new SwtKeys(handler);
        Listener listener = event -> {
            if (!gtk.map(GtkKeys::isDispatching).orElse(false)) {
                swt.handle(event);
            }
        };
        control.addListener(SWT.KeyDown, listener);
        control.addListener(SWT.KeyUp, listener);
        Listener letGo = event -> {
            if (event.type == SWT.FocusOut || event.widget instanceof Menu) {
                swt.forget();
                releaseAll();
            }
        };
        control.addListener(SWT.FocusOut, letGo);
        // An open menu takes the keys, releases included, and leaves the focus where it is.
        control.getDisplay().addFilter(SWT.Show, letGo);
        control.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Show, letGo));
    }

    private boolean offer(KeyEvent event) {
        if (event.down()) {
            held.add(event.key());
        } else if (!held.remove(event.key())) {
            return false;
        }
        return taker.test(event);
    }

    private boolean leavesBy(KeyEvent event) {
        boolean leaves = event.down() && event.key() == Key.TAB && isCtrlHeld() && !isAltHeld();
        if (leaves) {
            leaving = true;
            control.traverse(isShiftHeld() ? SWT.TRAVERSE_TAB_PREVIOUS : SWT.TRAVERSE_TAB_NEXT);
            leaving = false;
        }
        return leaves;
    }

    private void releaseAll() {
        for (Key key : List.copyOf(held)) {
            offer(new KeyEvent(key, false));
        }
    }

    private static void enableKeyBindings(boolean enabled) {
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        if (bindings != null) {
            bindings.setKeyFilterEnabled(enabled);
        }
    }
}
