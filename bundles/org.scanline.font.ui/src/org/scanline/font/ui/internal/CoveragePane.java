package org.scanline.font.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Coverage;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.dialogs.AddCharactersDialog;
import org.scanline.font.ui.internal.dialogs.Form;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.ui.widgets.Controls;

/** How much of each Unicode block, of each code page or of a pasted text the font can show. */
final class CoveragePane {
    private static final int BLOCKS = 0;
    private static final int CODE_PAGES = 1;
    private static final int TEXT = 2;
    private static final int MISSING_SHOWN = 16;

    private final EditorState state;
    private final Composite pane;
    private final Combo kind;
    private final Text text;
    private final Table table;
    private final Button show;
    private final Button add;
    private final Work counting;
    private List<Coverage> rows = List.of();
    private boolean watched;

    CoveragePane(Composite parent, EditorState state, Runnable showChart) {
        this.state = state;
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 2).applyTo(pane);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).grab(true, false);
        kind = Controls.named(new Combo(pane, SWT.READ_ONLY), "Coverage of");
        kind.setItems("Unicode blocks", "Code pages", "A text that you type or paste");
        kind.select(BLOCKS);
        wide.applyTo(kind);
        text = Controls.named(Form.textArea(pane), "Text to cover");
        wide.copy().hint(1, 64).applyTo(text);
        table = createTable();
        wide.copy().grab(true, true).hint(1, 1).applyTo(table.getParent());
        Runnable showInChart = () -> {
            selectInChart();
            showChart.run();
        };
        show = Controls.button(pane, "Show in Chart", showInChart);
        add = Controls.button(pane, "Add Missing...", this::addMissing);
        counting = new Work("Counting characters", pane);
        kind.addListener(SWT.Selection, event -> count());
        text.addListener(SWT.Modify, event -> count());
        table.addListener(SWT.Selection, event -> enableButtons());
        table.addListener(SWT.DefaultSelection, event -> showInChart.run());
        state.onChange(change -> {
            if (change == EditorState.Change.FONT) {
                count();
            }
        });
    }

    Control control() {
        return pane;
    }

    /** Nothing is counted while the pane is out of sight. */
    void setWatched(boolean inSight) {
        watched = inSight;
        count();
    }

    private Table createTable() {
        Composite frame = new Composite(pane, SWT.NONE);
        Table created =
                Controls.named(new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), "Coverage table");
        created.setHeaderVisible(true);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        String[] titles = {"Characters", "Present", "Missing"};
        int[] weights = {45, 25, 30};
        for (int i = 0; i < titles.length; i++) {
            TableColumn column = new TableColumn(created, SWT.NONE);
            column.setText(titles[i]);
            layout.setColumnData(column, new ColumnWeightData(weights[i]));
        }
        return created;
    }

    private void count() {
        if (watched) {
            BitmapFont font = state.font();
            int chosen = kind.getSelectionIndex();
            String typed = text.getText();
            Controls.setShown(text, chosen == TEXT);
            counting.start(() -> coverage(font, chosen, typed), this::fill);
        }
    }

    private static List<Coverage> coverage(BitmapFont font, int kind, String text) {
        return switch (kind) {
            case BLOCKS -> Coverage.ofBlocks(font);
            case CODE_PAGES ->
                Form.codePages().stream()
                        .map(page -> Coverage.of(font, page))
                        .sorted(Comparator.comparingInt(page -> page.missing().size()))
                        .toList();
            default -> List.of(Coverage.ofText(font, text));
        };
    }

    private void fill(List<Coverage> counted) {
        String chosen = table.getSelectionCount() > 0 ? chosen().name() : "";
        rows = counted;
        table.removeAll();
        for (Coverage row : rows) {
            String missing = row.missing().stream()
                    .limit(MISSING_SHOWN)
                    .map(c -> CodePoints.visible(c).isEmpty() ? CodePoints.notation(c) : CodePoints.visible(c))
                    .collect(Collectors.joining(" "));
            String present =
                    row.isComplete() ? "all " + row.total() : row.present().size() + " of " + row.total();
            new TableItem(table, SWT.NONE).setText(new String[] {row.name(), present, missing});
        }
        table.setSelection(
                Math.max(0, rows.stream().map(Coverage::name).toList().indexOf(chosen)));
        enableButtons();
    }

    private void enableButtons() {
        boolean any = table.getSelectionCount() > 0;
        show.setEnabled(any && chosen().total() > 0);
        add.setEnabled(any && !chosen().isComplete());
    }

    private Coverage chosen() {
        return rows.get(table.getSelectionIndex());
    }

    /** Selects what is missing, ready to be drawn, composed or merged; or the start, if nothing is. */
    private void selectInChart() {
        Coverage row = chosen();
        List<Integer> characters =
                row.isComplete() ? row.present().stream().limit(1).toList() : row.missing();
        state.selection().select(characters.stream().map(GlyphRef::character).toList());
    }

    private void addMissing() {
        new AddCharactersDialog(pane.getShell(), state, chosen().missing()).open();
    }
}
