package org.scanline.terminal.ui.internal.control;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.scanline.console.Console;
import org.scanline.console.ToolHelp;
import org.scanline.console.ToolResult;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;

/** The field in which commands are typed, with history and completion as in a shell. */
final class CommandLine {
    private final LiveConsole live = LiveConsole.get();
    private final Log log;
    private final CommandHistory history;
    private final Text field;

    /** Commands run in order, and off the UI thread, since they read files. */
    private CompletableFuture<?> running = CompletableFuture.completedFuture(true);

    private String introduced = "";

    CommandLine(Composite parent, Log log, CommandHistory history) {
        this.log = log;
        this.history = history;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        field = Controls.named(new Text(row, SWT.BORDER), "Command");
        field.setFont(JFaceResources.getTextFont());
        field.setMessage("Tab completes; Up and Down recall");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(field);
        Controls.button(row, "Help", this::help).setToolTipText("Describe the tool in the field, or list them all");
        Controls.button(row, "Clear", log::clear);
        field.addListener(SWT.DefaultSelection, event -> enter());
        field.addListener(SWT.KeyDown, this::recall);
        field.addListener(SWT.Traverse, this::completeOnTab);
        live.onChange(this::introduce).endWith(field);
        introduce();
    }

    void setFocus() {
        field.setFocus();
    }

    private void introduce() {
        String driver = live.console().setup().configuration().driver();
        if (!driver.equals(introduced)) {
            introduced = driver;
            String tools = live.console().tools().stream().map(ToolHelp::name).collect(Collectors.joining(", "));
            log.remark(
                    tools.isEmpty()
                            ? "The " + driver + " driver has no tools here."
                            : "Tools of " + driver + ": " + tools + '.');
        }
    }

    private void enter() {
        String line = field.getText().strip();
        field.setText("");
        if (!line.isEmpty()) {
            history.add(line);
            run(line);
        }
    }

    private void help() {
        run(("help " + field.getText().strip().split("\\s+")[0]).strip());
    }

    private void run(String line) {
        Console console = live.console();
        inBackground(() -> {
            ToolResult result = console.run(console.frontScreen(), line);
            return () -> log.add(result);
        });
    }

    private void recall(Event event) {
        if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            field.setText(history.move(event.keyCode == SWT.ARROW_UP ? -1 : 1, field.getText()));
            field.setSelection(field.getCharCount());
        }
    }

    /** In an empty field, and with a modifier, Tab moves the focus as everywhere. */
    private void completeOnTab(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT
                && event.stateMask == 0
                && !field.getText().isBlank()) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            String typed = field.getText();
            String head = typed.substring(0, field.getCaretPosition());
            Console console = live.console();
            inBackground(() -> {
                List<String> words = console.complete(head);
                return () -> complete(typed, head, words);
            });
        }
    }

    private void complete(String typed, String head, List<String> words) {
        if (words.isEmpty() || !typed.equals(field.getText())) {
            return;
        }
        String common = words.stream().reduce(CommandLine::commonStart).orElse("");
        String longer = head.substring(0, head.lastIndexOf(' ') + 1)
                + common
                + (words.size() == 1 && !common.endsWith("/") ? " " : "");
        if (longer.length() > head.length()) {
            field.setText(longer + typed.substring(head.length()));
            field.setSelection(longer.length());
        } else {
            log.remark(String.join("  ", words));
        }
    }

    private static String commonStart(String one, String other) {
        int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return differs < 0 ? one : one.substring(0, differs);
    }

    /** Does the work, and then what it returns on the UI thread. */
    private void inBackground(Supplier<Runnable> work) {
        Display display = field.getDisplay();
        running = running.thenRunAsync(() -> SafeRunner.run(() -> {
            Runnable rest = work.get();
            display.asyncExec(() -> {
                if (!field.isDisposed()) {
                    rest.run();
                }
            });
        }));
    }
}
