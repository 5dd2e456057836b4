package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Opens menus and chooses their entries. Many fill themselves only as they open. */
public final class Menus {
    private Menus() {}

    /** Chooses an entry of the menu bar by its labels, such as {@code "Console", "Send Key", "Scroll Lock"}. */
    public static void choose(String... path) {
        MenuItem item = find(path);
        assertTrue(item.isEnabled(), item + " is disabled");
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        Wait.forEvents();
    }

    /** The labels in a menu of the menu bar; without a path, those of the bar itself. */
    public static List<String> labels(String... path) {
        Menu menu = path.length == 0 ? Parts.shell().getMenuBar() : find(path).getMenu();
        return open(menu).map(Widgets::textOf).filter(label -> !label.isEmpty()).toList();
    }

    private static MenuItem find(String... path) {
        MenuItem item = null;
        for (String label : path) {
            item = open(item == null ? Parts.shell().getMenuBar() : item.getMenu())
                    .filter(each -> Widgets.textOf(each).equals(label))
                    .findFirst()
                    .orElseGet(() -> fail("The menu has no entry " + label));
        }
        return item;
    }

    private static Stream<MenuItem> open(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems());
    }
}
