package org.scanline.font.design.internal;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;
import org.scanline.formats.CodePage;

/** One size of the built-in family. */
public final class Face {
    public static final int WIDTH = 8;

    private final int height;
    private final Map<Integer, Bitmap> drawings = Sheet.read(WIDTH, 16);

    private Face(int height) {
        this.height = height;
    }

    public static Face of(int height) {
        return new Face(height);
    }

    public int height() {
        return height;
    }

    public int baseline() {
        return 13 * height / 16;
    }

    public @Nullable Bitmap draw(int character) {
        if (character == ' ' || character == 0xA0 || character == 0) {
            return Bitmap.blank(WIDTH, height);
        }
        return drawings.containsKey(character) ? require(character) : null;
    }

    public Bitmap require(int character) {
        Bitmap drawn = drawings.getOrDefault(character, Bitmap.blank(WIDTH, 16));
        return Bitmap.of(WIDTH, height, (x, y) -> drawn.get(x, y * 16 / height));
    }

    public Set<Integer> repertoire() {
        Set<Integer> all = new LinkedHashSet<>();
        all.add(0);
        for (int slot = 1; slot < CodePage.SIZE; slot++) {
            all.add(CodePage.CP437.picture(slot));
        }
        all.addAll(new TreeSet<>(drawings.keySet()));
        return all;
    }
}
