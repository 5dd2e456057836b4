package org.scanline.keymap.ui.internal.keys;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.TextTable;

/** The chosen key's columns. Its selection is the layer that the keyboard shows. */
final class ColumnTable {
    private final EditorState state;
    private final TextTable table;

    ColumnTable(Composite parent, EditorState state, Runnable edit) {
        this.state = state;
        table = new TextTable(parent, "Columns")
                .column("Column", 40)
                .column("Does", 22)
                .column("Written as", 38);
        table.control()
                .addListener(SWT.Selection, event -> choose(table.control().getSelectionIndex()));
        table.control().addListener(SWT.DefaultSelection, event -> edit.run());
    }

    void refresh() {
        List<Column> columns = state.keymap().columns();
        table.show(columns.stream().map(this::row).toList());
        table.select(columns.indexOf(state.column()));
    }

    /** Chooses the column so many rows further down. */
    void step(int rows) {
        choose(table.control().getSelectionIndex() + rows);
    }

    private void choose(int row) {
        List<Column> columns = state.keymap().columns();
        if (row >= 0 && row < columns.size()) {
            state.choose(new Chord(state.key(), columns.get(row)));
        }
    }

    private List<String> row(Column column) {
        Binding binding = state.keymap().binding(state.key(), column);
        return List.of(column.name(), binding.label(), binding.name());
    }
}
