package org.scanline.ui.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Finds the widgets that a user can see. Each search for one widget waits until it appears. */
public final class Widgets {
    private Widgets() {}

    /** The visible widgets of a type in or under {@code root}, in the order of their creation. */
    public static <T> List<T> all(Widget root, Class<T> type) {
        return descendants(root).filter(type::isInstance).map(type::cast).toList();
    }

    /** The first widget of a type in the workbench window. */
    public static <T> T find(Class<T> type) {
        return find(Parts.shell(), type, widget -> true);
    }

    /** The first widget of a type under {@code root} that passes a test. */
    public static <T> T find(Widget root, Class<T> type, Predicate<T> test) {
        return await("a " + type.getSimpleName(), root, type, test);
    }

    /** The widget whose text, without its mnemonic, or whose tool tip is {@code text}. */
    public static <T extends Widget> T withText(Widget root, Class<T> type, String text) {
        return await('"' + text + '"', root, type, widget -> text.equals(textOf(widget)) || text.equals(tipOf(widget)));
    }

    /** The control in the workbench window whose accessible name starts with {@code name}. */
    public static Control named(String name) {
        return named(Parts.shell(), Control.class, name);
    }

    /** The control under {@code root} whose accessible name starts with {@code name}. */
    public static <T extends Control> T named(Widget root, Class<T> type, String name) {
        return await(
                '"' + name + '"', root, type, control -> accessibleName(control).startsWith(name));
    }

    /** Whether any widget under {@code root} shows text that contains {@code part}. */
    public static boolean shows(Widget root, String part) {
        return descendants(root).anyMatch(widget -> textOf(widget).contains(part));
    }

    /** What a widget displays, without mnemonics; empty if it has no text. */
    public static String textOf(Widget widget) {
        if (widget instanceof Text text) {
            return text.getText();
        } else if (widget instanceof StyledText text) {
            return text.getText();
        } else if (widget instanceof Combo combo) {
            return combo.getText();
        }
        return LegacyActionTools.removeAcceleratorText(LegacyActionTools.removeMnemonics(labelOf(widget)));
    }

    /** The name that a control's listeners give to a screen reader; empty if they give none. */
    public static String accessibleName(Control control) {
        AccessibleEvent event = new AccessibleEvent(control.getAccessible());
        event.childID = ACC.CHILDID_SELF;
        listenersOf(control.getAccessible()).forEach(listener -> listener.getName(event));
        return event.result == null ? "" : event.result;
    }

    /** SWT has no way to ask for an accessible name, but the field of listeners is alike on every platform. */
    private static Stream<AccessibleListener> listenersOf(Accessible accessible) {
        try {
            var field = Accessible.class.getDeclaredField("accessibleListeners");
            field.setAccessible(true);
            return field.get(accessible) instanceof List<?> listeners
                    ? listeners.stream().map(AccessibleListener.class::cast)
                    : Stream.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> T await(String what, Widget root, Class<T> type, Predicate<T> test) {
        List<T> found = new ArrayList<>();
        Wait.until(
                what + " appears",
                () -> found.addAll(all(root, type).stream().filter(test).toList()));
        return found.get(0);
    }

    private static String labelOf(Widget widget) {
        if (widget instanceof Button button) {
            return button.getText();
        } else if (widget instanceof Label label) {
            return label.getText();
        } else if (widget instanceof CLabel label && label.getText() != null) {
            return label.getText();
        } else if (widget instanceof Link link) {
            return link.getText();
        } else if (widget instanceof Group group) {
            return group.getText();
        }
        return widget instanceof Item item ? item.getText() : "";
    }

    private static String tipOf(Widget widget) {
        if (widget instanceof ToolItem item) {
            return item.getToolTipText();
        }
        return widget instanceof Control control ? control.getToolTipText() : null;
    }

    private static Stream<Widget> descendants(Widget root) {
        Stream<Widget> below = Stream.concat(Arrays.stream(itemsOf(root)), visibleChildrenOf(root));
        return Stream.concat(Stream.of(root), below.flatMap(Widgets::descendants));
    }

    private static Stream<Control> visibleChildrenOf(Widget widget) {
        return widget instanceof Composite composite
                ? Arrays.stream(composite.getChildren()).filter(Control::getVisible)
                : Stream.empty();
    }

    private static Widget[] itemsOf(Widget widget) {
        if (widget instanceof ToolBar bar) {
            return bar.getItems();
        } else if (widget instanceof Table table) {
            return table.getItems();
        } else if (widget instanceof Tree tree) {
            return tree.getItems();
        } else if (widget instanceof TreeItem item) {
            return item.getItems();
        } else if (widget instanceof CTabFolder folder) {
            return folder.getItems();
        } else if (widget instanceof TabFolder folder) {
            return folder.getItems();
        } else if (widget instanceof Menu menu) {
            return menu.getItems();
        } else if (widget instanceof MenuItem item && item.getMenu() != null) {
            return item.getMenu().getItems();
        }
        return new Widget[0];
    }
}
