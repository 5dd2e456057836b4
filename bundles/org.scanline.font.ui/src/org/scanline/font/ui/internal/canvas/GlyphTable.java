package org.scanline.font.ui.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.ui.widgets.Controls;

/** A list of glyphs, each with its picture, number and name. */
public final class GlyphTable {
    private static final int PICTURE = 24;

    private final Table table;
    private final Supplier<BitmapFont> font;
    private List<GlyphRef> glyphs = List.of();

    public GlyphTable(Composite parent, String name, Supplier<BitmapFont> font) {
        this.font = font;
        Composite frame = new Composite(parent, SWT.NONE);
        table = Controls.named(new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), name);
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnPixelData(PICTURE + 10));
        columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnPixelData(74));
        columns.setColumnData(new TableColumn(table, SWT.NONE), new ColumnWeightData(1));
        frame.setLayout(columns);
        table.addListener(SWT.PaintItem, this::paintPicture);
    }

    /** The control to lay out. */
    public Composite frame() {
        return table.getParent();
    }

    public Table table() {
        return table;
    }

    /** Lists the glyphs, with the first one chosen. */
    public void show(List<GlyphRef> newGlyphs) {
        glyphs = newGlyphs;
        table.removeAll();
        BitmapFont shown = font.get();
        for (GlyphRef glyph : glyphs) {
            String number = glyph instanceof GlyphRef.ByCharacter character
                    ? CodePoints.notation(character.codePoint())
                    : "#" + glyph.slotIn(shown);
            String title = Captions.title(shown, glyph) + (glyph.isIn(shown) ? "" : " (missing)");
            new TableItem(table, SWT.NONE).setText(new String[] {"", number, title});
        }
        table.setSelection(0);
    }

    public Optional<GlyphRef> chosen() {
        int row = table.getSelectionIndex();
        return row < 0 ? Optional.empty() : Optional.of(glyphs.get(row));
    }

    public void step(int rows) {
        table.setSelection(Math.max(0, Math.min(table.getSelectionIndex() + rows, glyphs.size() - 1)));
    }

    private void paintPicture(Event event) {
        int slot = glyphs.get(table.indexOf((TableItem) event.item)).slotIn(font.get());
        if (event.index == 0 && slot != BitmapFont.NO_SLOT) {
            Bitmap bitmap = font.get().glyph(slot).bitmap();
            int height = table.getItemHeight() - 2;
            int every = Math.max((bitmap.height() - 1) / height, (bitmap.width() - 1) / PICTURE) + 1;
            Bitmap small = Bitmap.of(
                    bitmap.width() / every, bitmap.height() / every, (x, y) -> bitmap.get(x * every, y * every));
            Rectangle box = new Rectangle(event.x + 2, event.y + 1, PICTURE, height);
            Raster raster = new Raster(box, Shades.CONSOLE_PAPER);
            raster.draw(
                    small,
                    box.x + (box.width - small.width()) / 2,
                    box.y + (box.height - small.height()) / 2,
                    1,
                    Shades.CONSOLE_INK);
            raster.show(event.gc);
        }
    }
}
