package org.scanline.keymap.ui.internal.editing;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.scanline.ui.widgets.Controls;

/** A table of texts that keeps its selection and its place while they change. Its columns share its width. */
public final class TextTable {
    private final Table table;
    private final TableColumnLayout layout = new TableColumnLayout();
    private List<List<String>> rows = List.of();

    /** Fills a cell of a grid. */
    public TextTable(Composite parent, String name) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(holder);
        table = Controls.named(new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION), name);
        table.setHeaderVisible(true);
    }

    public TextTable column(String heading, int weight) {
        TableColumn column = new TableColumn(table, SWT.LEAD);
        column.setText(heading);
        layout.setColumnData(column, new ColumnWeightData(weight));
        return this;
    }

    public Table control() {
        return table;
    }

    public void show(List<List<String>> wanted) {
        table.setItemCount(wanted.size());
        for (int row = 0; row < wanted.size(); row++) {
            if (row >= rows.size() || !rows.get(row).equals(wanted.get(row))) {
                table.getItem(row).setText(wanted.get(row).toArray(String[]::new));
            }
        }
        rows = List.copyOf(wanted);
    }

    /** Selects a row and scrolls to it; -1 selects none. */
    public void select(int row) {
        if (row != table.getSelectionIndex()) {
            table.setSelection(row);
        }
    }
}
