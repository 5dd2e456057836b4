package org.scanline.keymap.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Origin;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Page;
import org.scanline.keymap.ui.internal.keys.KeymapMenus;
import org.scanline.keymap.ui.internal.keys.KeysPage;
import org.scanline.keymap.ui.internal.tables.ComposeRules;
import org.scanline.keymap.ui.internal.tables.DeadKeyRules;
import org.scanline.keymap.ui.internal.tables.RulesPage;
import org.scanline.keymap.ui.internal.tables.StringRules;
import org.scanline.keymap.ui.internal.typing.TypingPage;
import org.scanline.ui.Document;
import org.scanline.ui.Editors;
import org.scanline.ui.Spot;
import org.scanline.ui.widgets.Actions;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Controls;

/** The editor's tabs, between the banners that all of them share. Only those that suit the keymap's system show. */
final class Pages {
    private final EditorState state;
    private final CTabFolder tabs;
    private final KeysPage keys;
    private final KeymapSource source;
    private final List<Page> all;
    private List<Page> shown = List.of();
    private List<Object> shownFor = List.of();

    Pages(Composite parent, IWorkbenchPartSite site, Document<Keymap> document) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Banner warning = new Banner(root);
        tabs = Controls.named(new CTabFolder(root, SWT.BOTTOM | SWT.FLAT), "Pages");
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(tabs);
        state = new EditorState(document, root, new Banner(root));
        keys = new KeysPage(tabs, state, this::goTo);
        source = new KeymapSource(tabs, site, state, this::goTo);
        all = List.of(
                keys,
                new RulesPage(tabs, state, new DeadKeyRules()),
                new RulesPage(tabs, state, new ComposeRules()),
                new RulesPage(tabs, state, new StringRules()),
                new TypingPage(tabs, state),
                source);
        all.forEach(page -> page.control().setVisible(false));
        tabs.addListener(SWT.Selection, event -> {
            // While the tabs have the focus, the arrow keys are walking along them.
            if (!tabs.isFocusControl()) {
                setFocus();
            }
        });
        FlawBanner flaws = new FlawBanner(warning, state);
        Runnable refresh = () -> {
            arrangeTabs();
            flaws.refresh();
        };
        document.onChange(refresh).endWith(root);
        refresh.run();
    }

    EditorState state() {
        return state;
    }

    void setFocus() {
        shown.get(tabs.getSelectionIndex()).setFocus();
    }

    void reveal(Spot spot) {
        if (spot instanceof Spot.OnKey onKey) {
            state.choose(onKey.key());
            show(keys);
        } else if (spot instanceof Spot.InSource inSource && state.hasSource()) {
            show(source);
            source.reveal(inSource.place());
        }
    }

    /** The entries of the menu bar's Keymap menu. */
    void fill(IMenuManager menu) {
        KeymapMenus menus = new KeymapMenus(state, tabs.getShell());
        menus.fillKey(menu);
        menu.add(Actions.menu("&Recipes", menus::fillRecipes));
        menu.add(Actions.push("&Which Keys Type a Character?", () -> {
            show(keys);
            keys.findCharacter();
        }));
        menu.add(new Separator());
        menu.add(Actions.menu(
                "&Go To",
                pages -> shown.forEach(page -> pages.add(
                        Actions.push("&" + (shown.indexOf(page) + 1) + " " + page.title(), () -> show(page))))));
        menu.add(Actions.menu("&View", menus::fillView));
        menu.add(menus.exportPicture());
    }

    private void show(Page page) {
        tabs.setSelection(shown.indexOf(page));
        page.setFocus();
    }

    private void goTo(Origin origin) {
        Spot spot = new Spot.InSource(origin.place());
        if (origin.included()) {
            Editors.reveal(Path.of(origin.file()), spot);
        } else {
            reveal(spot);
        }
    }

    /** Save As can turn the keymap into one of another system or format. */
    private void arrangeTabs() {
        Keymap keymap = state.keymap();
        List<Object> kind = List.of(keymap.system(), state.hasSource());
        if (shownFor.equals(kind)) {
            return;
        }
        Page front = shown.isEmpty() ? keys : shown.get(tabs.getSelectionIndex());
        shownFor = kind;
        // The selected tab goes last, or the folder would turn to each of the others.
        for (CTabItem tab : tabs.getItems()) {
            if (tab != tabs.getSelection()) {
                tab.dispose();
            }
        }
        List.of(tabs.getItems()).forEach(CTabItem::dispose);
        shown = all.stream().filter(page -> page.suits(keymap)).toList();
        shown.forEach(page -> Controls.tab(tabs, page.title(), page.control()));
        tabs.setSelection(Math.max(0, shown.indexOf(front)));
    }
}
