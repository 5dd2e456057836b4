package org.scanline.keymap.ui.internal.keys;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Layer;
import org.scanline.ui.widgets.Controls;

/** A check box for each modifier and lock of the keymap. */
final class LayerBar {
    private final EditorState state;
    private final Composite bar;
    private final Map<Modifier, Button> switches = new EnumMap<>(Modifier.class);

    LayerBar(Composite parent, EditorState state) {
        this.state = state;
        bar = Controls.named(new Composite(parent, SWT.NONE), "Layer");
        RowLayoutFactory.fillDefaults().spacing(2).applyTo(bar);
        Controls.stretch(bar);
    }

    void refresh() {
        List<Modifier> wanted = Layer.switchesOf(state.keymap());
        if (!wanted.equals(List.copyOf(switches.keySet()))) {
            switches.values().forEach(Button::dispose);
            switches.clear();
            wanted.forEach(this::add);
            bar.requestLayout();
        }
        switches.forEach((modifier, box) -> box.setSelection(state.layer().has(modifier)));
    }

    private void add(Modifier modifier) {
        Button box = new Button(bar, SWT.CHECK);
        box.setText(modifier.label().replace(" Lock", ""));
        box.setToolTipText("Show the keys under " + modifier.label());
        box.addListener(
                SWT.Selection, event -> state.choose(state.key(), state.layer().toggled(modifier)));
        switches.put(modifier, box);
    }
}
