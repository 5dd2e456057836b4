package org.scanline.terminal.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.scanline.ui.Editors;

/** The preview's commands in the menu bar, while the preview is open. */
public final class ConsoleMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        if (Editors.window().getActivePage().findView(PreviewView.ID) instanceof PreviewView view) {
            view.preview().ifPresent(preview -> preview.menus().fillCommands(menu));
        }
        return menu.getItems();
    }
}
