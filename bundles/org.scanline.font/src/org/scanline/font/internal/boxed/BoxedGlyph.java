package org.scanline.font.internal.boxed;

import org.scanline.font.Glyph;
import org.scanline.font.internal.Overflow;

/** A glyph as its file describes it; it stays with the model's glyph as its details. */
public abstract class BoxedGlyph implements Overflow {
    /** The code of a glyph that has none. */
    public static final int NO_CODE = -1;

    private final Raster raster;
    private final int code;
    private final int order;
    private final Fitting fitting;

    /** Describes the next glyph of the file that is being fitted. */
    protected BoxedGlyph(Raster raster, int code, Fitting fitting) {
        this.raster = raster;
        this.code = code;
        this.order = fitting.count();
        this.fitting = fitting;
    }

    /** Gives a glyph its name and characters. */
    protected abstract Glyph labelled(Glyph glyph);

    public Raster raster() {
        return raster;
    }

    public int code() {
        return code;
    }

    /** The place in the file, from 0. */
    int order() {
        return order;
    }

    /** Glyphs are copied between fonts, and their details mean nothing in another. */
    boolean belongsTo(Fitting other) {
        return fitting == other;
    }

    @Override
    public boolean overflows() {
        return fitting.cell().cuts(raster);
    }
}
