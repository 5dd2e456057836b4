package org.scanline.keymap.ui.internal.keys;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Wording;
import org.scanline.ui.live.PhysicalKeys;
import org.scanline.ui.widgets.Controls;

/** Asks for the two keys to swap or copy, for those who do not drag. */
@NonNullByDefault({})
final class TransferDialog extends Dialog {
    private final EditorState state;
    private final KeyTransfer transfer;
    private final List<Key> keys;
    private Combo source;
    private Combo target;

    TransferDialog(Shell parent, EditorState state, KeyTransfer transfer) {
        super(parent);
        this.state = state;
        this.transfer = transfer;
        keys = Stream.of(Key.values())
                .filter(key -> state.keymap().numbering().number(key).isPresent())
                .sorted(Comparator.comparing(Chord::label))
                .toList();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(transfer.title());
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        source = chooser(area, "&Key:", "Key");
        target = chooser(area, transfer.targetLabel(), "Other key");
        target.setFocus();
        return area;
    }

    @Override
    protected void okPressed() {
        transfer.apply(state, keys.get(source.getSelectionIndex()), keys.get(target.getSelectionIndex()));
        super.okPressed();
    }

    private Combo chooser(Composite area, String label, String name) {
        Controls.label(area, label);
        Combo combo = Controls.named(new Combo(area, SWT.READ_ONLY), name);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.setItems(keys.stream().map(this::describe).toArray(String[]::new));
        combo.select(Math.max(0, keys.indexOf(state.key())));
        Set<Key> held = EnumSet.noneOf(Key.class);
        PhysicalKeys.listen(combo, event -> {
            if (!event.down()) {
                held.remove(event.key());
                return false;
            }
            held.add(event.key());
            return !held.contains(Key.LEFT_ALT) && select(combo, event.key());
        });
        combo.setToolTipText("Pick a key from the list, or press it if it is one that types");
        return combo;
    }

    /** Keys that type can be pressed; the dialog needs the others, and Alt for its mnemonics. */
    private boolean select(Combo combo, Key key) {
        boolean types =
                Wording.isVisible(state.keymap().binding(key, Column.PLAIN).codePoint());
        if (types) {
            combo.select(keys.indexOf(key));
        }
        return types;
    }

    /** The key's name is its US legend, so its own is added where that differs. */
    private String describe(Key key) {
        String name = Chord.label(key);
        String legend = state.keymap().binding(key, Column.PLAIN).label();
        return legend.isEmpty() || legend.equalsIgnoreCase(name) ? name : name + "  (" + legend + ")";
    }
}
