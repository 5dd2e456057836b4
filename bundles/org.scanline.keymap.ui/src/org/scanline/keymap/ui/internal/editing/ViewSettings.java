package org.scanline.keymap.ui.internal.editing;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.ui.Signal;
import org.scanline.ui.Subscription;

/** How the keyboard is drawn. All keymap editors share these choices, and they outlast the workbench. */
public final class ViewSettings {
    private static final String SHAPE = "shape";
    private static final String BASE = "base";
    private static final String KEYPAD = "keypad";
    private static final Signal CHANGED = new Signal();

    private ViewSettings() {}

    public static KeyboardShape shape() {
        return stored(SHAPE, KeyboardShape.values()).orElse(KeyboardShape.ISO);
    }

    public static void setShape(KeyboardShape shape) {
        store(SHAPE, shape.name());
    }

    /** The layout whose differences are marked; none stands for the keymap as it was last saved. */
    public static Optional<BuiltInLayout> base() {
        return node().get(BASE, null) == null ? Optional.of(BuiltInLayout.US) : stored(BASE, BuiltInLayout.values());
    }

    public static void setBase(Optional<BuiltInLayout> base) {
        store(BASE, base.map(BuiltInLayout::name).orElse("SAVED"));
    }

    public static boolean alwaysShowsKeypad() {
        return node().getBoolean(KEYPAD, false);
    }

    public static void setAlwaysShowsKeypad(boolean always) {
        store(KEYPAD, String.valueOf(always));
    }

    static Subscription onChange(Runnable listener) {
        return CHANGED.subscribe(listener);
    }

    private static <E extends Enum<E>> Optional<E> stored(String key, E[] values) {
        return Stream.of(values)
                .filter(value -> value.name().equals(node().get(key, "")))
                .findFirst();
    }

    private static void store(String key, String value) {
        node().put(key, value);
        CHANGED.fire();
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.scanline.keymap.ui");
    }
}
