package org.scanline.font.ui.internal.commands;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.scanline.font.Glyph;
import org.scanline.font.edit.TextArt;

/** Glyphs on the system's clipboard, as text art. */
final class GlyphClipboard {
    /** Text art has no place for bold faces, so the glyphs are kept for as long as the clipboard holds their text. */
    private static Copied last = new Copied("", List.of());

    private record Copied(String text, List<Glyph> glyphs) {}

    private GlyphClipboard() {}

    static void put(List<Glyph> glyphs, String text) {
        last = new Copied(text, glyphs);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    /** @throws IllegalArgumentException with a message for the user, if the clipboard holds something else */
    static List<Glyph> get() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String found ? found : "";
            return !text.isEmpty() && text.equals(last.text) ? last.glyphs : TextArt.read(text);
        } finally {
            clipboard.dispose();
        }
    }
}
