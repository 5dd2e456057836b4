package org.scanline.font;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An immutable list in chunks, so that a copy with one glyph replaced shares all chunks but one. */
final class GlyphList extends AbstractList<Glyph> implements RandomAccess {
    private static final int CHUNK = 256;

    private final Glyph[][] chunks;
    private final int size;

    private GlyphList(Glyph[][] chunks, int size) {
        this.chunks = chunks;
        this.size = size;
    }

    static GlyphList copyOf(List<Glyph> glyphs) {
        Glyph[] all = glyphs.toArray(new Glyph[0]);
        Glyph[][] chunks = new Glyph[(all.length + CHUNK - 1) / CHUNK][];
        for (int i = 0; i < chunks.length; i++) {
            chunks[i] = Arrays.copyOfRange(all, i * CHUNK, Math.min(all.length, (i + 1) * CHUNK));
        }
        return new GlyphList(chunks, all.length);
    }

    @Override
    public Glyph get(int slot) {
        return chunks[Objects.checkIndex(slot, size) / CHUNK][slot % CHUNK];
    }

    @Override
    public int size() {
        return size;
    }

    GlyphList with(int slot, Glyph glyph) {
        Glyph[][] copy = chunks.clone();
        copy[slot / CHUNK] = copy[slot / CHUNK].clone();
        copy[slot / CHUNK][slot % CHUNK] = glyph;
        return new GlyphList(copy, size);
    }

    /** Equality that skips the chunks which both lists share. */
    boolean hasSameGlyphs(GlyphList other) {
        return Arrays.deepEquals(chunks, other.chunks);
    }
}
