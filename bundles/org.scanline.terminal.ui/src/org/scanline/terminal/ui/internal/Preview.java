package org.scanline.terminal.ui.internal;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.scanline.console.ConsoleListener;
import org.scanline.console.Snapshot;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;
import org.scanline.terminal.ui.internal.scene.Scenes;
import org.scanline.terminal.ui.internal.shell.Launcher;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;

/** Puts the parts of the preview together, and keeps them in step with the live console. */
final class Preview implements ConsoleListener {
    private final LiveConsole live = LiveConsole.get();
    private final Speaker speaker = new Speaker();
    private final Composite root;
    private final Display display;
    private final Programs programs;
    private final Choosers choosers;
    private final Notices notices;
    private final ScreenCanvas canvas;
    private final Monitor monitor;
    private final StatusRow status;
    private final PreviewMenus menus;

    Preview(Composite parent, IViewSite site) {
        display = parent.getDisplay();
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        programs = new Programs(live, new Launcher(Preferences.cache(), Preferences::program), this::shellFailed);
        choosers = new Choosers(root, live, programs, this::say);
        Composite stack = new Composite(root, SWT.NONE);
        stack.setLayout(new FormLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
        canvas = new ScreenCanvas(stack, Preferences.look());
        canvas.control().setLayoutData(filling());
        Controls.named(canvas.control(), this::describe);
        monitor = new Monitor(live, canvas);
        notices = new Notices(stack);
        status = new StatusRow(root, live, programs, canvas);

        Clipping clipping = new Clipping(live, canvas);
        menus = new PreviewMenus(live, programs, canvas, monitor, clipping);
        Menu menu = menus.install(site.getActionBars());
        new PointerInput(live, canvas, clipping::paste, menu);
        IWorkbenchPage page = site.getPage();
        Map<Key, Runnable> shortcuts = Map.ofEntries(
                Map.entry(Key.C, clipping::copy),
                Map.entry(Key.V, clipping::paste),
                Map.entry(Key.M, () -> openAtCorner(menu)),
                Map.entry(Key.E, () -> page.activate(page.getActiveEditor())),
                Map.entry(Key.S, () -> later(() -> page.saveAllEditors(false))));
        new KeyInput(live, canvas, shortcuts, () -> explainStop(page));

        UndoInPreview.install(site, root);
        live.listen(root, this);
        live.onChange(this::follow).endWith(root);
        root.addListener(SWT.Dispose, event -> programs.close());
        // By then the editors of the last session are open, and no shell is started for the wrong console.
        later(this::follow);
    }

    PreviewMenus menus() {
        return menus;
    }

    void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void input(int screen, byte[] bytes) {
        programs.send(screen, bytes);
    }

    @Override
    public void bell(Tone tone) {
        if (!programs.isReplaying() && Preferences.soundsBell()) {
            speaker.play(tone, display);
        }
    }

    @Override
    public void notice(String message) {
        if (!programs.isReplaying()) {
            say(message);
        }
    }

    private static FormData filling() {
        FormData all = new FormData();
        all.left = new FormAttachment(0);
        all.top = new FormAttachment(0);
        all.right = new FormAttachment(100);
        all.bottom = new FormAttachment(100);
        return all;
    }

    private void follow() {
        programs.follow();
        monitor.follow();
        choosers.follow();
        status.follow();
        notices.setProblem(live.problem());
    }

    private void say(String message) {
        later(() -> notices.say(message));
    }

    private void shellFailed(String reason) {
        later(() -> {
            notices.sayUntilClosed("No shell could be started: " + reason + ". The scenes work without one.");
            if (programs.scene().isEmpty()) {
                programs.show(Optional.of(Scenes.PROSE));
            }
        });
    }

    /** Whoever presses Ctrl+S with unsaved edits most likely wanted to save them, and now has a frozen shell. */
    private void explainStop(IWorkbenchPage page) {
        if (page.getDirtyEditors().length > 0) {
            say("Ctrl+S went to the console, where Ctrl+Q undoes it. Ctrl+Shift+S saves from here.");
        }
    }

    private void openAtCorner(Menu menu) {
        menu.setLocation(canvas.control().toDisplay(0, 0));
        menu.setVisible(true);
    }

    /** A screen reader says the line that the cursor is on. */
    private String describe() {
        int screen = live.console().frontScreen();
        Snapshot shown = live.console().snapshot(screen);
        int row = Math.max(0, Math.min(shown.cursorRow(), shown.size().rows() - 1));
        return "Console screen " + (screen + 1) + ": " + shown.row(row).strip();
    }

    private void later(Runnable work) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!root.isDisposed()) {
                    work.run();
                }
            });
        }
    }
}
