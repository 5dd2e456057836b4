package org.scanline.font.ui.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Box;
import org.scanline.font.edit.Drawing;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.EditorState;

/** A line of text in the font, at 1x, 2x and 3x. A click on a character goes to its glyph. */
public final class SampleLine extends Surface {
    private static final int SCALES = 3;
    private static final int GAP = 3;
    private static final int LEFT = 24;
    private static final Pattern CLUSTER = Pattern.compile("\\X");

    private final EditorState state;
    private Point heights = new Point(0, 0);
    private String text = "";
    private List<Placed> line = List.of();

    /** A glyph and its distance in font pixels from the start of the line. */
    private record Placed(GlyphRef glyph, boolean present, Bitmap picture, int x) {}

    public SampleLine(Composite parent, EditorState state) {
        super(parent, SWT.V_SCROLL | SWT.NO_FOCUS);
        this.state = state;
        addListener(SWT.MouseDown, this::goToGlyph);
        addListener(SWT.Resize, event -> follow());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        state.onChange(change -> {
            if (change == EditorState.Change.FONT || change == EditorState.Change.VIEW) {
                follow();
            }
        });
    }

    public void setText(String newText) {
        text = newText;
        follow();
    }

    /** The height at which all three sizes show. */
    public int fullHeight() {
        return offsetOf(SCALES + 1);
    }

    /** Where a pixel of the first character is drawn. */
    public Point pointOf(int x, int y, int scale) {
        return new Point(LEFT + x * scale, topOf(scale) + y * scale);
    }

    @Override
    String spokenName() {
        return "Sample line: " + text;
    }

    @Override
    void paint(GC gc, Rectangle damaged, Shades shades) {
        Raster raster = new Raster(damaged, Shades.CONSOLE_PAPER);
        for (Placed placed : line) {
            int ink = placed.present ? Shades.CONSOLE_INK : shades.error();
            for (int scale = 1; scale <= SCALES; scale++) {
                raster.draw(placed.picture, LEFT + placed.x * scale, topOf(scale), scale, ink);
            }
        }
        raster.show(gc);
        for (int scale = 1; scale <= SCALES && damaged.x < LEFT; scale++) {
            Rectangle margin = new Rectangle(0, topOf(scale), LEFT, state.font().height() * scale);
            drawCentred(gc, scale + "×", margin, Shades.mix(Shades.CONSOLE_PAPER, Shades.CONSOLE_INK, 60));
        }
    }

    /** Most strokes are in a glyph that the line has a few times or not at all. */
    private void follow() {
        List<Placed> before = line;
        line = place();
        boolean fitted = fitScrollBar();
        if (before.size() != line.size() || fitted) {
            redraw();
            return;
        }
        for (int i = 0; i < line.size(); i++) {
            if (!line.get(i).equals(before.get(i))) {
                redraw(before.get(i));
                redraw(line.get(i));
            }
        }
    }

    private void redraw(Placed placed) {
        for (int scale = 1; scale <= SCALES; scale++) {
            redraw(new Rectangle(
                    LEFT + placed.x * scale,
                    topOf(scale),
                    placed.picture.width() * scale,
                    placed.picture.height() * scale));
        }
    }

    /** The glyphs that are in view at 1x. A character that the font lacks is an empty box. */
    private List<Placed> place() {
        BitmapFont font = state.font();
        List<Placed> placed = new ArrayList<>();
        int width = getClientArea().width;
        int x = 0;
        for (String cluster : CLUSTER.matcher(text)
                .results()
                .limit(width)
                .map(MatchResult::group)
                .toList()) {
            GlyphRef sequence = GlyphRef.slot(font.slotOfSequence(cluster));
            List<GlyphRef> glyphs = sequence.isIn(font)
                    ? List.of(sequence)
                    : cluster.codePoints().mapToObj(GlyphRef::character).toList();
            for (int i = 0; i < glyphs.size() && x < width; i++) {
                Bitmap picture = state.asShown(glyphs.get(i).slotIn(font));
                if (!glyphs.get(i).isIn(font)) {
                    picture = Drawing.outline(picture, new Box(1, 1, font.width() - 2, font.height() - 2), true);
                }
                placed.add(new Placed(glyphs.get(i), glyphs.get(i).isIn(font), picture, x));
                x += picture.width();
            }
        }
        return placed;
    }

    private void goToGlyph(Event event) {
        int scale = SCALES;
        while (scale > 1 && event.y < topOf(scale)) {
            scale--;
        }
        int x = Math.floorDiv(event.x - LEFT, scale);
        line.stream()
                .filter(placed -> x >= placed.x && x < placed.x + placed.picture.width())
                .findFirst()
                .ifPresent(placed -> state.selection().select(placed.glyph));
    }

    /** Returns whether the height of the font or of this control has changed. */
    private boolean fitScrollBar() {
        int height = getClientArea().height;
        Point now = new Point(height, fullHeight());
        if (now.equals(heights)) {
            return false;
        }
        heights = now;
        getVerticalBar()
                .setValues(getVerticalBar().getSelection(), 0, Math.max(height, fullHeight()), height, 8, height);
        getVerticalBar().setVisible(fullHeight() > height);
        return true;
    }

    private int topOf(int scale) {
        return offsetOf(scale) - getVerticalBar().getSelection();
    }

    private int offsetOf(int scale) {
        return scale * GAP + state.font().height() * scale * (scale - 1) / 2;
    }
}
