package org.scanline.font.internal.bsd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/** The bitmaps of a vt font that is being written. Equal ones are shared, and those of its file keep their numbers. */
final class VfntPool {
    private final BitmapFont font;
    private final List<Glyph> original;
    private final List<Glyph> bitmaps;
    private final BitSet taken = new BitSet();
    private final Map<Bitmap, Integer> numbers = new HashMap<>();

    /** Starts from the pool of the font's file, or from none. */
    VfntPool(BitmapFont font, List<Glyph> original) {
        this.font = font;
        this.original = original;
        this.bitmaps = new ArrayList<>(original);
        Bitmap fallback = half(fallback(font), 0);
        if (original.isEmpty()) {
            bitmaps.add(Glyph.of(fallback));
        } else if (!original.get(0).bitmap().equals(fallback)) {
            bitmaps.set(0, original.get(0).withBitmap(fallback));
        }
        taken.set(0);
    }

    List<Glyph> bitmaps() {
        return bitmaps;
    }

    BitSet taken() {
        return taken;
    }

    /** The numbers that an unchanged glyph had, which are then taken. */
    Optional<Halves> keep(Glyph glyph) {
        Optional<Halves> kept = own(glyph).filter(halves -> {
            Glyph shown = halves.glyph(bitmaps);
            return shown.bitmap().equals(glyph.bitmap()) && shown.bold().equals(glyph.bold());
        });
        kept.ifPresent(halves -> IntStream.range(0, Halves.MAPS)
                .map(halves::inMap)
                .filter(number -> number > 0)
                .forEach(this::take));
        return kept;
    }

    /** Numbers for a new or changed glyph: its old ones where no other glyph needs them. */
    Halves add(Glyph glyph) {
        Optional<Halves> old = own(glyph);
        int cells = glyph.bitmap().width() / font.width();
        int[] found = {Halves.NONE, Halves.NONE, Halves.NONE, Halves.NONE};
        for (int cell = 0; cell < cells; cell++) {
            Bitmap normal = half(glyph.bitmap(), cell);
            Bitmap bold = half(glyph.bold().orElse(glyph.bitmap()), cell);
            boolean fallback = cells == 1
                    && glyph.bitmap() == fallback(font)
                    && (glyph.bold().isEmpty() || bold.equals(normal));
            found[cell] = fallback ? 0 : number(normal, old, cell);
            if (!bold.equals(normal)) {
                found[2 + cell] = number(bold, old, 2 + cell);
            }
        }
        return Halves.of(found);
    }

    private int number(Bitmap half, Optional<Halves> old, int map) {
        int before = old.map(halves -> halves.inMap(map)).orElse(Halves.NONE);
        if (before > 0 && (!taken.get(before) || bitmaps.get(before).bitmap().equals(half))) {
            bitmaps.set(before, bitmaps.get(before).withBitmap(half));
            take(before);
            return before;
        }
        Integer shared = numbers.get(half);
        if (shared != null) {
            return shared;
        }
        bitmaps.add(Glyph.of(half));
        take(bitmaps.size() - 1);
        return bitmaps.size() - 1;
    }

    private void take(int number) {
        taken.set(number);
        numbers.putIfAbsent(bitmaps.get(number).bitmap(), number);
    }

    private Optional<Halves> own(Glyph glyph) {
        return glyph.details(Halves.class)
                .filter(halves -> IntStream.range(0, Halves.MAPS).allMatch(map -> halves.inMap(map) < original.size()));
    }

    private Bitmap half(Bitmap picture, int cell) {
        return picture.region(cell * font.width(), 0, font.width(), font.height());
    }

    private static Bitmap fallback(BitmapFont font) {
        int slot = font.defaultSlot() != BitmapFont.NO_SLOT ? font.defaultSlot() : font.slotOf(VfntFormat.REPLACEMENT);
        return slot == BitmapFont.NO_SLOT
                ? Bitmap.blank(font.width(), font.height())
                : font.glyph(slot).bitmap();
    }
}
