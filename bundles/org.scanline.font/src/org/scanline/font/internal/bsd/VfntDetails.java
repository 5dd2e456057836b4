package org.scanline.font.internal.bsd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Surplus;
import org.scanline.formats.Prose;

/**
 * What a vt font had besides the model.
 *
 * @param pool the bitmaps in the file's order
 * @param used the numbers of those that a character shows
 * @param runStarts for each map, the characters at which its runs start
 * @param reserved the header's two spare bytes
 */
record VfntDetails(List<Glyph> pool, BitSet used, List<BitSet> runStarts, int reserved, Surplus after)
        implements Origin {
    @Override
    public boolean hasSlots() {
        return false;
    }

    @Override
    public List<String> extras() {
        List<String> extras = new ArrayList<>(Surplus.extras(after));
        if (used.cardinality() < pool.size()) {
            extras.add(Prose.count(pool.size() - used.cardinality(), "bitmap") + " that no character shows");
        }
        return extras;
    }
}
