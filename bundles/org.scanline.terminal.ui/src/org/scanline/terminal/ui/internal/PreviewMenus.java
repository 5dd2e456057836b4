package org.scanline.terminal.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.scanline.formats.FileNames;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Actions;

/** The preview's tool bar and menus. */
final class PreviewMenus {
    private final LiveConsole live;
    private final Programs programs;
    private final ScreenCanvas canvas;
    private final Monitor monitor;
    private final Clipping clipping;

    PreviewMenus(LiveConsole live, Programs programs, ScreenCanvas canvas, Monitor monitor, Clipping clipping) {
        this.live = live;
        this.programs = programs;
        this.canvas = canvas;
        this.monitor = monitor;
        this.clipping = clipping;
    }

    /** Returns the canvas's own menu. */
    Menu install(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.push("Copy", clipping::copy));
        bars.setGlobalActionHandler(ActionFactory.PASTE.getId(), Actions.push("Paste", clipping::paste));
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(withIcon(opener("Zoom, 4:3 and Border", this::fillLook), "zoom"));
        tools.add(withIcon(opener("Send a Special Key", menu -> SpecialKeys.fill(menu, live)), "keys"));
        tools.add(withIcon(Actions.push("Save Screenshot...", this::saveScreenshot), "screenshot"));
        tools.add(withIcon(opener("Console Menu (Ctrl+Shift+M)", this::fill), "menu"));
        return popUp(this::fill);
    }

    private Action opener(String text, IMenuListener filler) {
        Menu menu = popUp(filler);
        return Actions.push(text, () -> menu.setVisible(true));
    }

    private static Action withIcon(Action action, String name) {
        ResourceLocator.imageDescriptorFromBundle(PreviewMenus.class, "icons/" + name + ".svg")
                .ifPresent(action::setImageDescriptor);
        return action;
    }

    private Menu popUp(IMenuListener filler) {
        MenuManager manager = Actions.menu("", filler);
        canvas.control().addListener(SWT.Dispose, event -> manager.dispose());
        return manager.createContextMenu(canvas.control());
    }

    @NonNullByDefault({})
    private void fill(IMenuManager menu) {
        menu.add(Actions.push("&Copy\tCtrl+Shift+C", clipping::copy));
        menu.add(Actions.push("Copy &All", clipping::copyScreen));
        menu.add(Actions.push("&Paste\tCtrl+Shift+V", clipping::paste));
        menu.add(new Separator());
        fillCommands(menu);
    }

    /** All but the clipboard's entries, which the menu bar has under Edit. */
    @NonNullByDefault({})
    void fillCommands(IMenuManager menu) {
        MenuManager keys = new MenuManager("Send &Key");
        SpecialKeys.fill(keys, live);
        menu.add(keys);
        menu.add(new Separator());
        fillLook(menu);
        menu.add(new Separator());
        menu.add(Actions.push("&Save Screenshot...", this::saveScreenshot));
        menu.add(Actions.push("&New Shell on This Screen", programs::restartShell));
        menu.add(Actions.push("&Restart Console", live::restart));
    }

    @NonNullByDefault({})
    private void fillLook(IMenuManager menu) {
        Look look = Preferences.look();
        for (int zoom = Look.FIT; zoom <= Look.LARGEST; zoom++) {
            Look zoomed = new Look(zoom, look.aspect(), look.border());
            String text = zoom == Look.FIT ? "&Fit to View" : "Zoom &" + zoom + "00%";
            menu.add(Actions.choice(text, IAction.AS_RADIO_BUTTON, zoom == look.zoom(), () -> show(zoomed)));
        }
        menu.add(new Separator());
        menu.add(Actions.choice(
                "4:3 &Monitor Shape",
                IAction.AS_CHECK_BOX,
                look.aspect(),
                () -> show(new Look(look.zoom(), !look.aspect(), look.border()))));
        menu.add(Actions.choice(
                "&Border",
                IAction.AS_CHECK_BOX,
                look.border(),
                () -> show(new Look(look.zoom(), look.aspect(), !look.border()))));
    }

    private void show(Look look) {
        Preferences.setLook(look);
        canvas.setLook(look);
    }

    private void saveScreenshot() {
        ImageData picture = monitor.screenshot();
        FileDialog dialog = new FileDialog(canvas.control().getShell(), SWT.SAVE);
        dialog.setText("Save Screenshot");
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFileName(
                live.subject().map(file -> FileNames.stem(file.toString())).orElse("console") + ".png");
        live.subject()
                .map(Path::getParent)
                .filter(Files::isWritable)
                .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(file -> Screenshots.save(picture, file));
    }
}
