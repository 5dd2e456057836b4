package org.scanline.ui.live;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/**
 * Takes key events from GTK 3 as they enter the window. SWT's own events come too late: they have no hardware code,
 * and by then the input method has swallowed dead keys and the menu bar its mnemonics.
 */
final class GtkKeys {
    private static final int KEY_PRESS = 8;
    private static final int KEY_RELEASE = 9;
    private static final byte[] SIGNAL = "event\0".getBytes(StandardCharsets.US_ASCII);
    private static final int SIGNAL_ARGUMENTS = 3;

    private final SwtInternals gdk = SwtInternals.of("gtk.GDK");
    private final SwtInternals gtk = SwtInternals.of("gtk3.GTK3");
    private final SwtInternals os = SwtInternals.of("gtk.OS");
    private final Control control;
    private final Predicate<KeyEvent> handler;
    private final SwtInternals callback;
    private Runnable disconnect = () -> {};

    private GtkKeys(Control control, Predicate<KeyEvent> handler) {
        this.control = control;
        this.handler = handler;
        this.callback = SwtInternals.of("Callback").create(this, "windowEvent", SIGNAL_ARGUMENTS);
    }

    /** Empty on other window systems. */
    static Optional<GtkKeys> connect(Control control, Predicate<KeyEvent> handler) {
        if (!"gtk".equals(SWT.getPlatform()) || "1".equals(System.getenv("SWT_GTK4"))) {
            return Optional.empty();
        }
        GtkKeys keys = new GtkKeys(control, handler);
        // A view can be dragged to another window, so the window is looked up at each visit.
        control.addListener(SWT.FocusIn, event -> keys.attach());
        control.addListener(SWT.FocusOut, event -> keys.detach());
        control.addListener(SWT.Dispose, event -> {
            keys.detach();
            keys.callback.call("dispose");
        });
        return Optional.of(keys);
    }

    /** Whether the SWT event now being handled stems from a real one, which has been offered already. */
    boolean isDispatching() {
        long event = gtk.number("gtk_get_current_event");
        if (event != 0) {
            gdk.call("gdk_event_free", event);
        }
        return event != 0;
    }

    private void attach() {
        detach();
        long window = gtk.number("gtk_widget_get_toplevel", SwtInternals.handleOf(control));
        long id = os.number("g_signal_connect", window, SIGNAL, callback.number("getAddress"), 0L);
        disconnect = () -> os.call("g_signal_handler_disconnect", window, id);
    }

    private void detach() {
        disconnect.run();
        disconnect = () -> {};
    }

    /** Called by GTK. A result of 1 ends the event's travel. */
    long windowEvent(long window, long event, long data) {
        long type = gdk.number("gdk_event_get_event_type", event);
        if (type != KEY_PRESS && type != KEY_RELEASE || !control.isFocusControl()) {
            return 0;
        }
        short[] code = new short[1];
        gdk.call("gdk_event_get_keycode", event, code);
        Optional<Key> key = KeyCodes.ofX11(code[0]);
        return key.isPresent() && handler.test(new KeyEvent(key.get(), type == KEY_PRESS)) ? 1 : 0;
    }
}
