package org.scanline.font.ui.internal.canvas;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.ChartOrder;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Selection;
import org.scanline.ui.Mark;

/**
 * All glyphs of the font, to choose from. Its cost depends on the cells in view, not on the size of the font. Enter or
 * a double click sends {@link SWT#DefaultSelection}.
 */
public final class GlyphChart extends Surface {
    private static final int CAPTION_PADDING = 6;

    private final EditorState state;
    private final Selection selection;
    private ChartLayout layout = ChartLayout.of(0, new Point(0, 1), new Point(1, 1), 1);
    private BitmapFont shownFont;
    private ChartOrder shownOrder;
    private int wantedScale = ChartLayout.FIT;
    private int topRow;
    private boolean dragging;

    /** The fixed end of a range, while the lead is the end that moves. */
    private GlyphRef anchor;

    public GlyphChart(Composite parent, EditorState state) {
        super(parent, SWT.V_SCROLL);
        this.state = state;
        selection = state.selection();
        shownFont = state.font();
        shownOrder = selection.order();
        anchor = selection.lead();
        takeKeys();
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.KeyDown, this::keyPressed);
        addListener(SWT.MouseDown, this::mousePressed);
        addListener(SWT.MouseUp, event -> dragging = false);
        addListener(SWT.MouseMove, this::mouseMoved);
        addListener(SWT.MouseHover, this::describeCell);
        addListener(SWT.MouseDoubleClick, event -> notifyListeners(SWT.DefaultSelection, new Event()));
        addListener(SWT.MouseVerticalWheel, this::wheelTurned);
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
        state.onChange(this::follow);
    }

    /** The middle of a cell, which need not be in view. */
    public Point centreOf(GlyphRef glyph) {
        return centreOf(layout.cell(selection.order().indexOf(glyph), topRow));
    }

    public void zoom(int steps) {
        wantedScale = Math.max(1, Math.min(layout.scale() + steps, ChartLayout.LARGEST_SCALE));
        arrange();
    }

    public void zoomToFit() {
        wantedScale = ChartLayout.FIT;
        arrange();
    }

    @Override
    String spokenName() {
        return "Glyph chart: " + describe(selection.lead());
    }

    @Override
    void paint(GC gc, Rectangle damaged, Shades shades) {
        new ChartPainter(state, layout, topRow, shades, isFocusControl()).paint(gc, damaged);
    }

    private void follow(EditorState.Change change) {
        BitmapFont before = shownFont;
        shownFont = state.font();
        if (shownOrder != selection.order()
                || before.width() != shownFont.width()
                || before.height() != shownFont.height()) {
            shownOrder = selection.order();
            arrange();
        }
        if (change == EditorState.Change.FONT) {
            redrawChangedSince(before);
        } else if (change == EditorState.Change.SELECTION) {
            anchor = selection.count() == 1 || !selection.contains(anchor) ? selection.lead() : anchor;
            revealLead();
            getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
            redraw();
        } else if (change != EditorState.Change.PEN) {
            redraw();
        }
    }

    private void redrawChangedSince(BitmapFont before) {
        int end = Math.min(shownOrder.size(), (topRow + visibleRows() + 1) * layout.columns());
        for (int index = topRow * layout.columns(); index < end; index++) {
            int slot = shownOrder.at(index).slotIn(shownFont);
            if (slot != BitmapFont.NO_SLOT && slot < before.size() && before.glyph(slot) != shownFont.glyph(slot)) {
                if (before.glyph(slot).bitmap().width()
                        != shownFont.glyph(slot).bitmap().width()) {
                    arrange();
                    return;
                }
                redraw(layout.cell(index, topRow));
            }
        }
    }

    private void arrange() {
        BitmapFont font = state.font();
        boolean wide = font.glyphs().stream().anyMatch(glyph -> glyph.bitmap().width() > font.width());
        Point caption = captionSize(shownOrder.isByCodePoint() ? "DDDD0" : "%X0".formatted(font.size() / 16));
        layout = ChartLayout.of(
                getClientArea().width,
                new Point(caption.x + CAPTION_PADDING, caption.y + 2),
                new Point(font.width() * (wide ? 2 : 1), font.height()),
                wantedScale);
        scrollTo(topRow);
        revealLead();
    }

    private int visibleRows() {
        return Math.max(1, layout.rowAt(getClientArea().height, 0));
    }

    /** Scrolls as little as it can for a step, and to the middle for a jump. */
    private void revealLead() {
        int row = selection.leadIndex() / layout.columns();
        int nearest = Math.max(row - visibleRows() + 1, Math.min(topRow, row));
        if (nearest != topRow) {
            scrollTo(Math.abs(nearest - topRow) > 1 && !dragging ? row - visibleRows() / 2 : nearest);
        }
    }

    private void scrollTo(int row) {
        int rows = layout.rowsFor(shownOrder.size());
        topRow = Math.max(0, Math.min(row, rows - visibleRows()));
        getVerticalBar().setValues(topRow, 0, Math.max(rows, visibleRows()), visibleRows(), 1, visibleRows());
        redraw();
    }

    private void keyPressed(Event event) {
        int lead = selection.leadIndex();
        int page = visibleRows() * layout.columns();
        int rowStart = lead - lead % layout.columns();
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> go(lead - 1, extend);
            case SWT.ARROW_RIGHT -> go(lead + 1, extend);
            case SWT.ARROW_UP -> go(lead < layout.columns() ? lead : lead - layout.columns(), extend);
            case SWT.ARROW_DOWN -> go(lead + layout.columns(), extend);
            case SWT.PAGE_UP -> go(Math.max(lead - page, lead - rowStart), extend);
            case SWT.PAGE_DOWN -> go(lead + page, extend);
            case SWT.HOME -> go(control ? 0 : rowStart, extend);
            case SWT.END -> go(control ? shownOrder.size() : rowStart + layout.columns() - 1, extend);
            case SWT.ESC -> go(lead, false);
            case SWT.CR, SWT.KEYPAD_CR -> notifyListeners(SWT.DefaultSelection, new Event());
            default -> {
                if (!control && !Character.isISOControl(event.character)) {
                    selection.select(GlyphRef.character(event.character));
                }
                return;
            }
        }
        event.doit = false;
    }

    private void go(int index, boolean extend) {
        int target = Math.max(0, Math.min(index, shownOrder.size() - 1));
        int from = extend && shownOrder.indexOf(anchor) >= 0 ? shownOrder.indexOf(anchor) : target;
        selection.select(shownOrder.range(from, target), shownOrder.at(target));
    }

    private void mousePressed(Event event) {
        setFocus();
        int index = indexAt(event);
        if (event.y < layout.margin().y || index >= shownOrder.size()) {
            return;
        }
        GlyphRef cell = shownOrder.at(index);
        if (event.button != 1) {
            if (!selection.contains(cell)) {
                selection.select(cell);
            }
        } else if ((event.stateMask & SWT.MOD1) != 0) {
            selection.toggle(cell);
        } else if (event.x < layout.margin().x) {
            go(index, (event.stateMask & SWT.SHIFT) != 0);
            go(index + layout.columns() - 1, true);
        } else {
            dragging = true;
            go(index, (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    private void mouseMoved(Event event) {
        if (dragging && (event.stateMask & SWT.BUTTON1) != 0 && indexAt(event) != selection.leadIndex()) {
            go(indexAt(event), true);
        }
        setToolTipText(null);
    }

    private void wheelTurned(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            zoom(Integer.signum(event.count));
        }
    }

    private void describeCell(Event event) {
        int index = indexAt(event);
        if (event.x >= layout.margin().x && event.y >= layout.margin().y && index < shownOrder.size()) {
            GlyphRef cell = shownOrder.at(index);
            Stream<String> findings =
                    state.findings().at(cell.slotIn(shownFont)).stream().map(Mark::message);
            setToolTipText(Stream.concat(Stream.of(describe(cell)), findings)
                    .collect(Collectors.joining("\n"))
                    .replace("&", "&&"));
        }
    }

    private String describe(GlyphRef cell) {
        return Captions.line(state.font(), cell) + (state.isChanged(cell.slotIn(state.font())) ? "  ·  changed" : "");
    }

    private int indexAt(Event event) {
        return layout.rowAt(event.y, topRow) * layout.columns() + layout.columnAt(event.x);
    }
}
