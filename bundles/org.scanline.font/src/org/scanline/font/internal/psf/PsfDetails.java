package org.scanline.font.internal.psf;

import java.util.List;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Surplus;

/** What a PSF file had besides its glyphs and their characters. */
record PsfDetails(PsfHeader header, boolean hadSequences, Surplus after) implements Origin {
    @Override
    public boolean hasSlots() {
        return true;
    }

    @Override
    public List<String> extras() {
        return Surplus.extras(header.rest(), after);
    }
}
