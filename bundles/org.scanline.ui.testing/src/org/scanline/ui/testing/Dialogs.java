package org.scanline.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers modal dialogs, which block the test that opens them. The system's file dialogs cannot be reached. */
public final class Dialogs {
    private final Display display = Display.getCurrent();
    private final long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
    private final String title;
    private final Consumer<Shell> user;
    private boolean answered;
    private Throwable failure;

    private Dialogs(String title, Consumer<Shell> user) {
        this.title = title;
        this.user = user;
    }

    /** Runs {@code opener}, and lets {@code user} work the dialog whose title contains {@code title}. */
    public static void answer(String title, Runnable opener, Consumer<Shell> user) {
        Dialogs dialogs = new Dialogs(title, user);
        dialogs.lookLater();
        opener.run();
        Wait.until("the dialog \"" + title + "\" opens", () -> dialogs.answered);
        if (dialogs.failure != null) {
            fail("In the dialog \"" + title + '"', dialogs.failure);
        }
    }

    /** Clicks the button with this text. */
    public static void click(Shell dialog, String button) {
        Mouse.click(Widgets.withText(dialog, Button.class, button));
    }

    static void closeAll() {
        for (Shell shell : Parts.shell().getShells()) {
            if (!shell.isDisposed() && shell.isVisible()) {
                shell.close();
            }
        }
    }

    private void lookLater() {
        display.timerExec(
                Wait.POLL_MILLISECONDS,
                () -> Arrays.stream(display.getShells())
                        .filter(shell -> shell != Parts.shell() && shell.isVisible())
                        .filter(shell -> shell.getText().contains(title))
                        .findFirst()
                        .ifPresentOrElse(this::work, this::keepLooking));
    }

    private void keepLooking() {
        if (System.nanoTime() - deadline < 0) {
            lookLater();
        } else {
            closeAll();
        }
    }

    private void work(Shell dialog) {
        try {
            user.accept(dialog);
        } catch (RuntimeException | AssertionError e) {
            failure = e;
        } finally {
            answered = true;
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        }
    }
}
