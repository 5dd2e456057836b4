package org.scanline.keymap.ui.internal.keys;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Layer;
import org.scanline.ui.widgets.Controls;

/** A switch for each modifier and lock of the keymap. */
final class LayerBar {
    private final EditorState state;
    private final ToolBar bar;
    private List<Modifier> switches = List.of();

    LayerBar(Composite parent, EditorState state) {
        this.state = state;
        bar = Controls.named(new ToolBar(parent, SWT.FLAT | SWT.WRAP), "Layer");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    }

    void refresh() {
        List<Modifier> wanted = Layer.switchesOf(state.keymap());
        if (!wanted.equals(switches)) {
            switches = wanted;
            List.of(bar.getItems()).forEach(ToolItem::dispose);
            switches.forEach(this::add);
            bar.requestLayout();
        }
        for (int i = 0; i < switches.size(); i++) {
            bar.getItem(i).setSelection(state.layer().has(switches.get(i)));
        }
    }

    private void add(Modifier modifier) {
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        item.setText(modifier.label().replace(" Lock", ""));
        item.setToolTipText("Show the keys under " + modifier.label());
        item.addListener(
                SWT.Selection, event -> state.choose(state.key(), state.layer().toggled(modifier)));
    }
}
