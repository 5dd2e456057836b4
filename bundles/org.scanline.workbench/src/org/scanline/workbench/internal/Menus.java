package org.scanline.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.BaseNewWizardMenu;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.scanline.ui.widgets.Actions;

/** The menu bar and the tool bar, with the platform's usual groups for other bundles to add to. */
final class Menus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    @NonNullByDefault({})
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(windowMenu());
        bar.add(helpMenu());
    }

    @Override
    @NonNullByDefault({})
    protected void fillCoolBar(ICoolBarManager bar) {
        IToolBarManager file = new ToolBarManager();
        group(file, "new", ActionFactory.NEW_WIZARD_DROP_DOWN);
        file.add(new GroupMarker("open"));
        file.add(action(ActionFactory.SAVE));

        group(file, "history");
        file.add(buttonFor(action(ActionFactory.UNDO)));
        file.add(buttonFor(action(ActionFactory.REDO)));
        bar.add(new ToolBarContributionItem(file, IWorkbenchActionConstants.TOOLBAR_FILE));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(submenu("&New", "new", new BaseNewWizardMenu(window, null)));
        menu.add(new GroupMarker("open"));
        menu.add(submenu("Open &Recent", "recent", ContributionItemFactory.REOPEN_EDITORS.create(window)));
        group(menu, "closing", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(menu, "saving", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        menu.add(new GroupMarker(IWorkbenchActionConstants.SAVE_EXT));
        group(menu, "exchange");
        menu.add(new GroupMarker(IWorkbenchActionConstants.IMPORT_EXT));
        group(menu, "files");
        menu.add(renamed(ActionFactory.IMPORT, "Import Fi&les or Projects..."));
        menu.add(renamed(ActionFactory.EXPORT, "Export &Files..."));
        group(menu, ADDITIONS);
        group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(menu, IWorkbenchActionConstants.EDIT_START, ActionFactory.UNDO, ActionFactory.REDO);
        menu.add(new GroupMarker(IWorkbenchActionConstants.UNDO_EXT));
        group(menu, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        menu.add(new GroupMarker(IWorkbenchActionConstants.CUT_EXT));
        group(menu, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(menu, "search", ActionFactory.FIND);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        group(menu, ADDITIONS);
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        menu.add(submenu("Show &View", "showView", ContributionItemFactory.VIEWS_SHORTLIST.create(window)));
        group(menu, "focus", ActionFactory.ACTIVATE_EDITOR, ActionFactory.NEXT_EDITOR, ActionFactory.NEXT_PART);
        group(menu, "layout");
        menu.add(renamed(ActionFactory.RESET_PERSPECTIVE, "&Reset Layout..."));
        group(menu, ADDITIONS);
        group(menu, "settings", ActionFactory.PREFERENCES);
        return menu;
    }

    private MenuManager helpMenu() {
        MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        group(menu, IWorkbenchActionConstants.HELP_START, ActionFactory.SHOW_QUICK_ACCESS);
        group(menu, ADDITIONS);
        group(menu, IWorkbenchActionConstants.HELP_END, ActionFactory.ABOUT);
        return menu;
    }

    /** The platform hides its own Undo and Redo buttons in every perspective, so these go by no name that it knows. */
    private static IAction buttonFor(IAction original) {
        IAction button = Actions.push(original.getText(), original::run);
        button.setImageDescriptor(original.getImageDescriptor());
        button.setEnabled(original.isEnabled());
        original.addPropertyChangeListener(event -> {
            button.setEnabled(original.isEnabled());
            button.setToolTipText(original.getToolTipText());
        });
        return button;
    }

    private static MenuManager submenu(String label, String id, IContributionItem content) {
        MenuManager menu = new MenuManager(label, id);
        menu.add(content);
        menu.add(new Separator(ADDITIONS));
        return menu;
    }

    private void group(IContributionManager manager, String name, ActionFactory... factories) {
        manager.add(new Separator(name));
        for (ActionFactory factory : factories) {
            manager.add(action(factory));
        }
    }

    private IAction renamed(ActionFactory factory, String label) {
        IAction action = action(factory);
        action.setText(label);
        return action;
    }

    /** An action that is in both bars exists once, and is disposed of with the window. */
    private IAction action(ActionFactory factory) {
        IAction action = getAction(factory.getId());
        if (action == null) {
            action = factory.create(window);
            register(action);
        }
        return action;
    }
}
