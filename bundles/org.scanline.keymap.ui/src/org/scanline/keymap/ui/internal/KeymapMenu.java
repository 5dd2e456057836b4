package org.scanline.keymap.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.scanline.ui.Editors;

/** The menu bar's entries for the keymap editor in front. */
public final class KeymapMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        if (Editors.window().getActivePage().getActiveEditor() instanceof KeymapEditor editor) {
            editor.pages().ifPresent(pages -> pages.fill(menu));
        }
        return menu.getItems();
    }
}
