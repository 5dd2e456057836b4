package org.scanline.terminal.ui.internal;

import java.util.function.Consumer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.scanline.console.Console;
import org.scanline.ui.live.LiveConsole;

/** Copies and pastes between the console and the desktop. */
final class Clipping {
    private final LiveConsole live;
    private final ScreenCanvas canvas;

    Clipping(LiveConsole live, ScreenCanvas canvas) {
        this.live = live;
        this.canvas = canvas;
    }

    /** Copies what is marked in the view, else the driver's cut buffer, else the screen. */
    void copy() {
        Console console = live.console();
        String marked = canvas.selection().textOf(console.snapshot(console.frontScreen()));
        String text = marked.isEmpty() ? console.selection() : marked;
        if (text.isEmpty()) {
            copyScreen();
        } else {
            put(text);
        }
    }

    void copyScreen() {
        Console console = live.console();
        put(console.snapshot(console.frontScreen()).text().stripTrailing() + '\n');
    }

    void paste() {
        withClipboard(clipboard -> {
            if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text) {
                live.console().paste(text);
            }
        });
    }

    private void put(String text) {
        withClipboard(
                clipboard -> clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()}));
    }

    private void withClipboard(Consumer<Clipboard> work) {
        Clipboard clipboard = new Clipboard(canvas.control().getDisplay());
        try {
            work.accept(clipboard);
        } finally {
            clipboard.dispose();
        }
    }
}
