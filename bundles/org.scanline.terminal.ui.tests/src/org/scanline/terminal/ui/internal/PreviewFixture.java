package org.scanline.terminal.ui.internal;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Console;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** A new preview on a new console, with a shell that reads none of the user's files. */
@ExtendWith(CleanWorkbench.class)
abstract class PreviewFixture {
    static final String PROMPT = "ready>";

    @TempDir
    Path folder;

    final LiveConsole live = LiveConsole.get();
    Control canvas;

    @BeforeEach
    void openPreview() {
        closePreview();
        Console old = live.console();
        live.clearOverrides();
        live.restart();
        Wait.until(
                "the console is new",
                () -> live.console() != old && live.subject().isEmpty());
        reopen("env PS1=" + PROMPT + " ENV= LESS= LESSHISTFILE=- /bin/sh");
    }

    @AfterEach
    void forgetPreferences() {
        closePreview();
        Preferences.STORE.setToDefault(Preferences.PROGRAM);
        Preferences.setLook(new Look(Look.FIT, false, false));
    }

    void reopen(String program) {
        closePreview();
        Preferences.STORE.setValue(Preferences.PROGRAM, program);
        Parts.showView(PreviewView.ID);
        canvas = Widgets.named("Console screen");
    }

    static void closePreview() {
        Parts.page().hideView(Parts.page().findViewReference(PreviewView.ID));
    }

    static void choose(String chooser, String entry) {
        Combo list = Widgets.find(
                Parts.shell(),
                Combo.class,
                each -> Widgets.accessibleName(each).equals(chooser) && each.indexOf(entry) >= 0);
        Mouse.choose(list, entry);
    }

    void useDriver(String driver) {
        choose("Driver", driver);
        Wait.until(
                "the driver is " + driver,
                () -> live.console().setup().configuration().driver().equals(driver));
    }

    /** Types a line once the shell is waiting for one. */
    void run(String command) {
        awaitPrompt();
        Keys.type(canvas, command + "\n");
    }

    void awaitPrompt() {
        await("the prompt", text -> text.stripTrailing().endsWith(PROMPT));
    }

    void awaitLine(String line) {
        await(line, text -> text.lines().anyMatch(line::equals));
    }

    void await(String what, Predicate<String> test) {
        try {
            Wait.until("the screen shows " + what, () -> test.test(screen()));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + ":\n" + screen(), e);
        }
    }

    String screen() {
        return live.console().snapshot(live.console().frontScreen()).text();
    }
}
