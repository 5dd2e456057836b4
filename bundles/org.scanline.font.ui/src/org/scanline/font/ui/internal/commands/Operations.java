package org.scanline.font.ui.internal.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.ui.internal.editing.EditorState;

/** What the commands do in one editor, each under the last part of its command's id. */
public final class Operations {
    public static final String PREFIX = "org.scanline.font.ui.";

    private final Map<String, Runnable> actions = new HashMap<>();
    private final Map<String, BooleanSupplier> conditions = new HashMap<>();
    private final Map<String, BooleanSupplier> switches = new HashMap<>();

    private Operations() {}

    /** @param status takes remarks for the status line */
    public static Operations of(EditorState state, Shell shell, Consumer<String> status) {
        Operations operations = new Operations();
        PixelOperations.addTo(operations, state);
        ViewOperations.addTo(operations, state, shell, status);
        new SlotOperations(state, shell, status).addTo(operations);
        new FontOperations(state, shell).addTo(operations);
        return operations;
    }

    public void add(String name, Runnable action) {
        actions.put(name, action);
    }

    void add(String name, Runnable action, BooleanSupplier enabled) {
        add(name, action);
        conditions.put(name, enabled);
    }

    void addSwitch(String name, Runnable action, BooleanSupplier checked) {
        add(name, action);
        switches.put(name, checked);
    }

    public void run(String name) {
        if (isEnabled(name)) {
            Objects.requireNonNull(actions.get(name)).run();
        }
    }

    public boolean isEnabled(String name) {
        return actions.containsKey(name)
                && conditions.getOrDefault(name, () -> true).getAsBoolean();
    }

    public boolean isChecked(String name) {
        return switches.getOrDefault(name, () -> false).getAsBoolean();
    }

    /** The operations that show a check mark. */
    public Set<String> switches() {
        return switches.keySet();
    }
}
