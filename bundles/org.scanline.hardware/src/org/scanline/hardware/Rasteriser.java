package org.scanline.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Draws what an adapter shows. It remembers the glyph and colours that each cell was last drawn with, so whatever
 * changed (memory, a font, the DAC, the blink phase) only the cells that now look different are drawn again.
 */
public final class Rasteriser {
    private static final int ATTRIBUTES = 256;
    private static final int FIRST_LINE_GRAPHIC = 0xC0;
    private static final int LAST_LINE_GRAPHIC = 0xDF;

    private final Pen[] pens = new Pen[ATTRIBUTES];
    private final int[] textRgb = new int[Colours.TEXT_COLOURS];
    private Frame frame = new Frame(VideoMode.graphics(0, 0));
    private CellPainter painter = new CellPainter(frame);
    private Pointer drawnPointer = Pointer.NONE;
    private boolean holdsCells;

    /** The last picture. A change of mode replaces it with another object. */
    public Frame frame() {
        return frame;
    }

    public List<Area> render(Adapter adapter, BlinkPhase phase) {
        return render(adapter, phase, ColourFilter.NONE);
    }

    /** Brings the frame up to date, and tells which parts of it were drawn. */
    public List<Area> render(Adapter adapter, BlinkPhase phase, ColourFilter filter) {
        VideoMode mode = adapter.mode();
        if (!mode.equals(frame.mode())) {
            frame = new Frame(mode);
            holdsCells = false;
        }
        int border = filter.apply(ColourFilter.NO_TEXT_COLOUR, adapter.borderRgb());
        boolean startsAfresh = !holdsCells || border != frame.borderRgb();
        frame.setBorderRgb(border);
        holdsCells = adapter.isDisplayOn() && mode.kind() != VideoMode.Kind.GRAPHICS;
        if (startsAfresh || !holdsCells) {
            Arrays.fill(frame.pixels(), border);
            painter = new CellPainter(frame);
        }
        if (holdsCells) {
            List<Area> drawn = drawCells(adapter, phase, filter);
            if (!startsAfresh) {
                return drawn;
            }
        } else if (adapter.isDisplayOn()) {
            drawGraphics(adapter, filter);
        }
        return List.of(new Area(0, 0, frame.width(), frame.height()));
    }

    private List<Area> drawCells(Adapter adapter, BlinkPhase phase, ColourFilter filter) {
        Arrays.setAll(textRgb, colour -> filter.apply(colour, adapter.textRgb(colour)));
        Arrays.setAll(pens, attribute -> pen(adapter, attribute, phase));
        Cursor cursor = adapter.cursor();
        boolean showsCursor = cursor.isOn(adapter.mode()) && (phase.cursor() || !cursor.blinks());
        painter.placeCursor(showsCursor ? cursor : Cursor.HIDDEN, adapter.type());
        if (!adapter.pointer().equals(drawnPointer)) {
            painter.forgetCellsUnder(drawnPointer);
            drawnPointer = adapter.pointer();
            painter.forgetCellsUnder(drawnPointer);
        }
        List<Area> drawn = new ArrayList<>();
        for (int row = 0; row < frame.mode().rows(); row++) {
            drawRow(adapter, row, drawn);
        }
        painter.paint(drawnPointer);
        return drawn;
    }

    private void drawRow(Adapter adapter, int row, List<Area> drawn) {
        VideoMode mode = frame.mode();
        char[] cells = adapter.cells();
        boolean lineGraphics = adapter.attributes().hasLineGraphics();
        int first = -1;
        int last = -1;
        for (int column = 0; column < mode.columns(); column++) {
            int index = row * mode.columns() + column;
            char cell = cells[index];
            int code = cell & 0xFF;
            Pen pen = pens[cell >> 8];
            boolean joins = lineGraphics && code >= FIRST_LINE_GRAPHIC && code <= LAST_LINE_GRAPHIC;
            if (painter.prepare(row, column, code, adapter.lines(index, pen.fontSlot()), pen, joins)) {
                first = first < 0 ? column : first;
                last = column;
            }
        }
        if (first >= 0) {
            painter.paint(row, first, last);
            drawn.add(new Area(
                    mode.left() + first * mode.cellPixels(),
                    mode.top() + row * mode.cellHeight(),
                    (last - first + 1) * mode.cellPixels(),
                    mode.cellHeight()));
        }
    }

    private Pen pen(Adapter adapter, int attribute, BlinkPhase phase) {
        Ink ink = adapter.ink(attribute);
        return new Pen(
                textRgb[ink.foreground()],
                textRgb[ink.background()],
                ink.fontSlot(),
                ink.underlined() ? adapter.underlineLine() : Pen.NO_UNDERLINE,
                phase.text() || !ink.blinks());
    }

    private void drawGraphics(Adapter adapter, ColourFilter filter) {
        int[] colours = new int[Dac.ENTRIES];
        Arrays.setAll(colours, index -> filter.apply(ColourFilter.NO_TEXT_COLOUR, adapter.rgbOfOutput(index)));
        byte[] indexes = adapter.pixels();
        Arrays.setAll(frame.pixels(), at -> colours[indexes[at] & 0xFF]);
    }
}
