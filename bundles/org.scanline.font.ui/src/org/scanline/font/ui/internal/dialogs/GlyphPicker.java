package org.scanline.font.ui.internal.dialogs;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.canvas.GlyphTable;

/** Asks for one of a font's glyphs. */
public class GlyphPicker extends FormDialog {
    private final BitmapFont font;
    private String query = "";
    private Runnable chooseCurrent = () -> {};
    private Optional<GlyphRef> chosen = Optional.empty();

    GlyphPicker(Shell parent, BitmapFont font, String title, String explanation) {
        super(parent, title, explanation);
        this.font = font;
    }

    public static Optional<GlyphRef> ask(Shell parent, BitmapFont font, String title, String explanation) {
        GlyphPicker picker = new GlyphPicker(parent, font, title, explanation);
        picker.open();
        return picker.chosen;
    }

    final String query() {
        return query;
    }

    final Optional<GlyphRef> chosen() {
        return chosen;
    }

    @Override
    void fill(Composite grid) {
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
        Text field = GlyphFinder.createField(grid);
        wide.applyTo(field);
        field.addListener(SWT.Modify, event -> query = field.getText());
        field.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN || query.isEmpty());
        GlyphTable matches = new GlyphTable(grid, "Matches", () -> font);
        wide.copy().grab(true, true).hint(1, 180).applyTo(matches.frame());
        chooseCurrent = GlyphFinder.join(field, matches, () -> font, GlyphFinder.Scope.FONT, this::choose);
        field.setFocus();
    }

    @Override
    protected void okPressed() {
        chooseCurrent.run();
    }

    private void choose(GlyphRef glyph) {
        chosen = Optional.of(glyph);
        super.okPressed();
    }
}
