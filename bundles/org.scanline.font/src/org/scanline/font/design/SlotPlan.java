package org.scanline.font.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;

/** Collects pictures while slots last, and then decides which slot each one gets. */
final class SlotPlan {
    private static final int ASCII_SLOTS = '~' - ' ' + 1;

    private final Bitmap blank;
    private final int slots;
    private final Map<Integer, Picture> placed = new HashMap<>();
    private final List<Picture> others = new ArrayList<>();
    private final Map<Bitmap, Picture> byBitmap = new HashMap<>();

    private record Picture(Bitmap bitmap, List<Integer> characters) {
        boolean joinsRight() {
            return characters.stream().anyMatch(LineGraphics::joinsRight);
        }

        boolean isLineGraphic() {
            return characters.stream().anyMatch(LineGraphics::includes) && !wouldSmear();
        }

        boolean wouldSmear() {
            return !joinsRight() && LineGraphics.hasInkInLastColumn(bitmap);
        }
    }

    SlotPlan(int width, int height, int slots) {
        this.blank = Bitmap.blank(width, height);
        this.slots = slots;
    }

    /** Says whether there was room. ASCII comes first. */
    boolean add(int character, Bitmap bitmap) {
        Picture same = byBitmap.get(bitmap);
        // A line that looks like a hyphen still needs a slot that reaches the ninth column.
        if (same != null
                && !isAscii(character)
                && !(LineGraphics.joinsRight(character) && isAscii(same.characters.get(0)))) {
            same.characters.add(character);
            return true;
        }
        Picture picture = new Picture(bitmap, new ArrayList<>(List.of(character)));
        if (isAscii(character)) {
            placed.put(character, picture);
            byBitmap.putIfAbsent(bitmap, picture);
        } else if (freeSlots() > 0) {
            others.add(picture);
            byBitmap.put(bitmap, picture);
        } else {
            return false;
        }
        return true;
    }

    int freeSlots() {
        return slots - ASCII_SLOTS - others.size();
    }

    List<Glyph> glyphs() {
        List<Picture> waiting = new ArrayList<>(others);
        place(waiting, Picture::joinsRight, LineGraphics::repeatsLastColumn);
        place(waiting, Picture::isLineGraphic, LineGraphics::repeatsLastColumn);
        IntPredicate plain = slot -> !LineGraphics.repeatsLastColumn(slot);
        place(waiting, Picture::wouldSmear, plain);
        place(waiting, picture -> true, plain);
        place(waiting, picture -> true, slot -> true);
        return IntStream.range(0, slots)
                .mapToObj(slot -> {
                    Picture picture = placed.get(slot);
                    return picture == null
                            ? Glyph.of(blank)
                            : Glyph.of(picture.bitmap).withCodePoints(picture.characters);
                })
                .toList();
    }

    /** The slot in code page 437 is preferred, since that is what a program that bypasses the table expects. */
    private void place(List<Picture> waiting, Predicate<Picture> which, IntPredicate where) {
        IntPredicate open = where.and(slot -> slot >= 0 && !isAscii(slot) && !placed.containsKey(slot));
        waiting.removeIf(picture ->
                which.test(picture) && take(picture, picture.characters.stream().mapToInt(CodePage.CP437::code), open));
        waiting.removeIf(picture -> which.test(picture) && take(picture, IntStream.range(0, slots), open));
    }

    private boolean take(Picture picture, IntStream candidates, IntPredicate open) {
        int slot = candidates.filter(open).findFirst().orElse(-1);
        if (slot >= 0) {
            placed.put(slot, picture);
        }
        return slot >= 0;
    }

    private static boolean isAscii(int character) {
        return character >= ' ' && character <= '~';
    }
}
