package org.scanline.screenmap.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.ui.live.GlyphGrid;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Theme;

/** Each byte beside the glyph that it selects. */
final class MappingTable {
    private static final int GLYPH_COLUMN = 1;
    private static final int REMARK_COLUMN = 3;
    private static final List<String> TITLES = List.of("Byte", "Glyph", "Selects", "Note", "Meaning");
    private static final List<Integer> WIDTHS = List.of(48, 52, 70, 82, 120);

    private final Table table;
    private List<Mapping> rows = List.of();
    private BitmapFont font;

    MappingTable(Composite parent, BitmapFont font) {
        this.font = font;
        table = Controls.named(new Table(parent, SWT.FULL_SELECTION | SWT.BORDER), "Bytes");
        table.setHeaderVisible(true);
        for (int index = 0; index < TITLES.size(); index++) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(TITLES.get(index));
            column.setWidth(WIDTHS.get(index));
        }
        table.addListener(SWT.PaintItem, this::paintGlyph);
        table.addListener(SWT.MeasureItem, event -> event.height = Math.max(event.height, this.font.height() + 2));
    }

    Table control() {
        return table;
    }

    Optional<Mapping> selected() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
    }

    /** Selects that byte, or else the next that is listed. */
    void select(int code) {
        int index = (int) rows.stream().filter(row -> row.code() < code).count();
        if (Math.min(index, rows.size() - 1) != table.getSelectionIndex()) {
            table.setSelection(Math.min(index, rows.size() - 1));
        }
    }

    void show(List<Mapping> latest, BitmapFont latestFont) {
        List<Mapping> before = rows;
        rows = latest;
        font = latestFont;
        table.setItemCount(rows.size());
        for (int index = 0; index < rows.size(); index++) {
            Mapping row = rows.get(index);
            if (index >= before.size() || !row.equals(before.get(index))) {
                TableItem item = table.getItem(index);
                item.setData(row);
                item.setText(new String[] {
                    "%02X".formatted(row.code()), "", row.target(), row.remark(), Mapping.describe(row.character())
                });
                item.setFont(REMARK_COLUMN, JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
            }
        }
        table.redraw();
    }

    private void paintGlyph(Event event) {
        if (event.index == GLYPH_COLUMN
                && event.item.getData() instanceof Mapping row
                && row.slot() >= 0
                && row.slot() < font.size()) {
            Theme theme = Theme.of(table);
            Bitmap glyph = font.glyph(row.slot()).bitmap();
            GlyphGrid.draw(
                    event.gc,
                    glyph,
                    new Point(event.x + 12, event.y + (event.height - glyph.height()) / 2),
                    theme.text(),
                    theme.surface());
        }
    }
}
