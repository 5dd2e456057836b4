package org.scanline.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;

/** Makes the entries of menus and tool bars. */
public final class Actions {
    private Actions() {}

    public static Action push(String text, Runnable work) {
        return of(text, IAction.AS_PUSH_BUTTON, action -> work.run());
    }

    /** A check box or a radio button. */
    public static Action choice(String text, int style, boolean checked, Runnable work) {
        Action choice = of(text, style, action -> {
            if (style == IAction.AS_CHECK_BOX || action.isChecked()) {
                work.run();
            }
        });
        choice.setChecked(checked);
        return choice;
    }

    /** A menu that is filled each time it opens, and so is never out of date. */
    public static MenuManager menu(String text, IMenuListener filler) {
        MenuManager menu = new MenuManager(text);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        return menu;
    }

    private static Action of(String text, int style, Consumer<IAction> work) {
        return new Action(text, style) {
            @Override
            public void run() {
                work.accept(this);
            }
        };
    }
}
