package org.scanline.font.internal.yaff;

import java.util.Optional;
import org.scanline.font.Glyph;
import org.scanline.font.internal.KeptLines;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Fitting;
import org.scanline.font.internal.boxed.Raster;

/** A glyph of a yaff file. */
final class YaffGlyph extends BoxedGlyph {
    /**
     * How the file spelt a glyph.
     *
     * @param lead the blank lines and comments before the labels
     * @param oddRows the rows, if they are not as the writer makes them; else empty
     * @param properties the lines after the rows
     */
    record Spelling(String lead, String labels, String indent, Optional<String> oddRows, KeptLines properties) {}

    private final Labels labels;
    private final Spelling spelling;

    YaffGlyph(Raster raster, Fitting fitting, Labels labels, Spelling spelling) {
        super(raster, labels.code(), fitting);
        this.labels = labels;
        this.spelling = spelling;
    }

    Labels labels() {
        return labels;
    }

    Spelling spelling() {
        return spelling;
    }

    @Override
    protected Glyph labelled(Glyph glyph) {
        return glyph.withCodePoints(labels.codePoints())
                .withSequences(labels.sequences())
                .withName(labels.tag());
    }
}
