package org.scanline.keymap.ui.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;
import org.scanline.formats.Place;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Origin;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Page;
import org.scanline.ui.Highlighter;
import org.scanline.ui.SourcePage;

/** The keymap's text, with the tree of its includes beside it if it has any. */
final class KeymapSource implements Page {
    private final EditorState state;
    private final SashForm page;
    private final SourcePage source;
    private final IncludeView includes;

    KeymapSource(Composite parent, IWorkbenchPartSite site, EditorState state, Consumer<Origin> navigator) {
        this.state = state;
        page = new SashForm(parent, SWT.HORIZONTAL);
        source = new SourcePage(page, site, state.document(), this::tokens);
        includes = new IncludeView(page, navigator);
        page.setWeights(2, 1);
        state.follow(page, this::refresh);
    }

    @Override
    public String title() {
        return "Source";
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public void setFocus() {
        source.setFocus();
    }

    @Override
    public boolean suits(Keymap keymap) {
        return state.hasSource();
    }

    void reveal(Place place) {
        source.reveal(place);
    }

    private void refresh() {
        boolean alone = state.keymap().includes().children().isEmpty();
        page.setMaximizedControl(alone ? source.control() : null);
        if (!alone) {
            includes.show(state.keymap());
        }
    }

    private List<Highlighter.Token> tokens(String line) {
        return state.keymap().system().tokens(line).stream()
                .map(token -> new Highlighter.Token(
                        token.offset(),
                        token.length(),
                        Highlighter.Kind.valueOf(token.kind().name())))
                .toList();
    }
}
