package org.scanline.palette.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.scanline.ui.widgets.Actions;

/** A tool item that does nothing but open a menu, which is filled afresh each time. */
final class DropDown extends Action implements IMenuCreator {
    private final MenuManager menu;

    DropDown(String text, String tip, IMenuListener filler) {
        super(text, AS_DROP_DOWN_MENU);
        setToolTipText(tip);
        menu = Actions.menu(text, filler);
        setMenuCreator(this);
    }

    @Override
    @NonNullByDefault({})
    public void runWithEvent(Event event) {
        if (event.widget instanceof ToolItem item) {
            Rectangle box = item.getBounds();
            Menu popup = getMenu(item.getParent());
            popup.setLocation(item.getParent().toDisplay(box.x, box.y + box.height));
            popup.setVisible(true);
        }
    }

    @Override
    @NonNullByDefault({})
    public Menu getMenu(Control parent) {
        return menu.createContextMenu(parent);
    }

    @Override
    @NonNullByDefault({})
    public Menu getMenu(Menu parent) {
        return null;
    }

    @Override
    public void dispose() {
        menu.dispose();
    }
}
