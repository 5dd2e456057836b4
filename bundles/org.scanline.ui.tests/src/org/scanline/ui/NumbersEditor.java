package org.scanline.ui;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Formats;

/** The smallest editor there can be: a source page. */
public final class NumbersEditor extends DocumentEditor<List<Integer>> implements FileKind {
    private SourcePage source;

    public NumbersEditor() {
        super(NumbersFormat.ALL);
    }

    @Override
    public Formats<?> formats() {
        return NumbersFormat.ALL;
    }

    @Override
    protected void createContent(Composite parent, Document<List<Integer>> document) {
        source = new SourcePage(parent, getSite(), document, Highlighter.NONE);
    }

    @Override
    protected void focusContent() {
        source.setFocus();
    }

    @Override
    protected void reveal(Spot spot) {
        if (spot instanceof Spot.InSource line) {
            source.reveal(line.place());
        }
    }
}
