package org.scanline.font.ui.internal.dialogs;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.Search;
import org.scanline.font.ui.internal.canvas.GlyphTable;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.ui.widgets.Controls;

/** Makes a search field fill a list as the user types. Up and Down move in the list, and Enter chooses. */
public final class GlyphFinder {
    private static final int MOST_MATCHES = 100;

    private final Text field;
    private final GlyphTable matches;
    private final Supplier<BitmapFont> font;
    private final Consumer<GlyphRef> choose;
    private final Scope scope;
    private final Work search;
    private boolean searching;
    private boolean chooseWhenFound;

    /** Whether characters that the font lacks are offered too. */
    public enum Scope {
        FONT,
        UNICODE
    }

    private GlyphFinder(
            Text field, GlyphTable matches, Supplier<BitmapFont> font, Scope scope, Consumer<GlyphRef> choose) {
        this.field = field;
        this.matches = matches;
        this.font = font;
        this.scope = scope;
        this.choose = choose;
        search = new Work("Finding glyphs", field);
    }

    public static Text createField(Composite parent) {
        Text field = Controls.named(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "Find glyph");
        field.setMessage("Find: é, U+00E9, e acute, #130");
        field.setToolTipText("A character, a code point, words of a Unicode name, or # and a slot's number");
        return field;
    }

    /** Joins a field and a list, and returns what chooses the current match as Enter does. */
    public static Runnable join(
            Text field, GlyphTable matches, Supplier<BitmapFont> font, Scope scope, Consumer<GlyphRef> choose) {
        GlyphFinder finder = new GlyphFinder(field, matches, font, scope, choose);
        field.addListener(SWT.Modify, event -> finder.search());
        field.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                finder.accept();
            }
        });
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                matches.step(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
            }
        });
        matches.table().addListener(SWT.DefaultSelection, event -> finder.accept());
        return finder::accept;
    }

    private void search() {
        String query = field.getText();
        BitmapFont searched = font.get();
        searching = true;
        chooseWhenFound = false;
        search.start(
                () -> Search.find(searched, query, MOST_MATCHES).stream()
                        .filter(glyph -> scope == Scope.UNICODE || glyph.isIn(searched))
                        .toList(),
                found -> {
                    searching = false;
                    matches.show(found);
                    if (chooseWhenFound) {
                        accept();
                    }
                });
    }

    /** A quick typist presses Enter before the matches are in. */
    private void accept() {
        chooseWhenFound = searching;
        if (!searching) {
            matches.chosen().ifPresent(choose);
        }
    }
}
