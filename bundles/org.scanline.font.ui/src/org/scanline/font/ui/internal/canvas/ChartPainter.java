package org.scanline.font.ui.internal.canvas;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.ChartOrder;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.Severity;

/** Paints the cells of the chart that a damaged area touches, and no others. */
record ChartPainter(EditorState state, ChartLayout layout, int topRow, Shades shades, boolean focused) {
    private static final int FLAG = 7;

    void paint(GC gc, Rectangle damaged) {
        ChartOrder order = state.selection().order();
        int first = Math.max(topRow, layout.rowAt(damaged.y, topRow)) * layout.columns();
        int end = Math.min(order.size(), (layout.rowAt(damaged.y + damaged.height, topRow) + 1) * layout.columns());
        Raster raster = new Raster(damaged, shades.desk());
        for (int index = first; index < end; index++) {
            if (layout.cell(index, topRow).intersects(damaged)) {
                paintCell(raster, order.at(index), layout.cell(index, topRow));
            }
            if (order.startsRun(index)) {
                Rectangle cell = layout.cell(index, topRow);
                raster.fill(0, cell.y - 1, cell.x + layout.columns() * cell.width, 1, shades.caption());
            }
        }
        raster.show(gc);
        paintColumnCaptions(gc, damaged);
        for (int index = first; index < end && damaged.x < layout.margin().x; index += layout.columns()) {
            Rectangle margin = new Rectangle(0, layout.cell(index, topRow).y, layout.margin().x, layout.pitch().y);
            Surface.drawCentred(gc, caption(order.at(index)), margin, shades.caption());
        }
        gc.setFont(JFaceResources.getDialogFont());
        for (int index = first; index < end; index++) {
            paintIfMissing(gc, order.at(index), layout.cell(index, topRow), damaged);
        }
    }

    private void paintCell(Raster raster, GlyphRef glyph, Rectangle cell) {
        int slot = glyph.slotIn(state.font());
        boolean lead = glyph.equals(state.selection().lead());
        int paper = slot == BitmapFont.NO_SLOT ? shades.desk() : shades.paper();
        if (state.selection().contains(glyph)) {
            paper = Shades.mix(paper, shades.accent(), lead && focused ? 100 : 26);
        }
        Rectangle inside = new Rectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
        raster.fill(cell.x, cell.y, cell.width, cell.height, shades.rule());
        raster.fill(inside.x, inside.y, inside.width, inside.height, paper);
        if (lead) {
            raster.frame(inside, 1, shades.accent());
        }
        if (slot != BitmapFont.NO_SLOT) {
            int scale = layout.scale();
            Bitmap whole = state.face().of(state.font().glyph(slot));
            Bitmap shown = whole.region(0, 0, Math.min(whole.width(), inside.width / scale), whole.height());
            raster.draw(
                    shown,
                    inside.x + (inside.width - shown.width() * scale) / 2,
                    inside.y + (inside.height - shown.height() * scale) / 2,
                    scale,
                    lead && focused ? shades.paper() : shades.ink());
            if (state.isChanged(slot)) {
                raster.fill(inside.x, inside.y + inside.height - 2, inside.width, 2, shades.onion());
            }
            state.findings().at(slot).stream()
                    .findFirst()
                    .ifPresent(worst -> paintFlag(raster, inside, worst.severity()));
        }
    }

    private void paintFlag(Raster raster, Rectangle cell, Severity severity) {
        int colour =
                switch (severity) {
                    case ERROR -> shades.error();
                    case WARNING -> shades.warning();
                    case INFO -> shades.accent();
                };
        for (int row = 0; row < FLAG; row++) {
            raster.fill(cell.x + cell.width - FLAG + row, cell.y + row, FLAG - row, 1, colour);
        }
    }

    private void paintColumnCaptions(GC gc, Rectangle damaged) {
        for (int column = 0; column < layout.columns() && damaged.y < layout.margin().y; column++) {
            Rectangle margin = new Rectangle(layout.cell(column, 0).x, 0, layout.pitch().x, layout.margin().y);
            String format = layout.columns() == ChartOrder.ROW ? "%X" : "+%X";
            Surface.drawCentred(gc, format.formatted(column), margin, shades.caption());
        }
    }

    /** A character that the font lacks is hinted at in the desktop's font. */
    private void paintIfMissing(GC gc, GlyphRef glyph, Rectangle cell, Rectangle damaged) {
        if (glyph instanceof GlyphRef.ByCharacter missing && !glyph.isIn(state.font()) && cell.intersects(damaged)) {
            boolean onAccent = focused && glyph.equals(state.selection().lead());
            gc.setClipping(cell.intersection(damaged));
            Surface.drawCentred(
                    gc,
                    CodePoints.visible(missing.codePoint()),
                    cell,
                    onAccent ? shades.paper() : Shades.mix(shades.desk(), shades.ink(), 28));
        }
    }

    private String caption(GlyphRef glyph) {
        if (glyph instanceof GlyphRef.ByCharacter character) {
            return "%04X".formatted(character.codePoint());
        }
        return state.selection().order().isByCodePoint() ? "other" : "%02X".formatted(glyph.slotIn(state.font()));
    }
}
