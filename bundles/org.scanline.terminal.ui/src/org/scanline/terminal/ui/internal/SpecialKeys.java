package org.scanline.terminal.ui.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.scanline.hardware.keyboard.Key;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Actions;

/** The keys that a desktop takes for itself, or that a keyboard may lack. */
final class SpecialKeys {
    private static final int FUNCTION_KEYS = 12;

    private SpecialKeys() {}

    static void fill(IMenuManager menu, LiveConsole live) {
        BiConsumer<String, List<Key>> add = (name, keys) -> menu.add(press(name, keys, live));
        add.accept("&Scroll Lock", List.of(Key.SCROLL_LOCK));
        add.accept("&Caps Lock", List.of(Key.CAPS_LOCK));
        add.accept("&Num Lock", List.of(Key.NUM_LOCK));
        add.accept("&Print Screen", List.of(Key.PRINT_SCREEN));
        add.accept("Sys&Rq", List.of(Key.LEFT_ALT, Key.SYSRQ));
        add.accept("Pa&use", List.of(Key.PAUSE));
        add.accept("&Break", List.of(Key.LEFT_CTRL, Key.BREAK));
        menu.add(new Separator());
        menu.add(functionKeys("Alt", List.of(Key.LEFT_ALT), live));
        menu.add(functionKeys("Ctrl", List.of(Key.LEFT_CTRL), live));
        menu.add(functionKeys("Ctrl+Alt", List.of(Key.LEFT_CTRL, Key.LEFT_ALT), live));
        menu.add(new Separator());
        add.accept("Ctrl+Alt+&Delete", List.of(Key.LEFT_CTRL, Key.LEFT_ALT, Key.DELETE));
        add.accept("Ctrl+Alt+&Esc", List.of(Key.LEFT_CTRL, Key.LEFT_ALT, Key.ESCAPE));
        add.accept("&Alt+Tab", List.of(Key.LEFT_ALT, Key.TAB));
        add.accept("Ctrl+&Tab", List.of(Key.LEFT_CTRL, Key.TAB));
    }

    private static MenuManager functionKeys(String name, List<Key> modifiers, LiveConsole live) {
        MenuManager menu = new MenuManager(name + "+Function Key");
        for (int number = 1; number <= FUNCTION_KEYS; number++) {
            Key key = Key.valueOf("F" + number);
            menu.add(press(
                    name + '+' + key,
                    Stream.concat(modifiers.stream(), Stream.of(key)).toList(),
                    live));
        }
        return menu;
    }

    private static IAction press(String name, List<Key> keys, LiveConsole live) {
        return Actions.push(name, () -> KeyInput.chord(live.console(), keys));
    }
}
