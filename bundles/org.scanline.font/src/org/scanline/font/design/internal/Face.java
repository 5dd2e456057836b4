package org.scanline.font.design.internal;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;
import org.scanline.formats.CodePage;

/**
 * One size of the built-in family. 8x16 and 8x8 are drawn in full; 8x14 and 8x10 are derived from them, apart from
 * the glyphs on their own sheets.
 */
public final class Face {
    public static final int WIDTH = 8;

    private static final Map<Integer, Face> FACES = new ConcurrentHashMap<>();

    /** The first and last characters of the ranges in which something is computed or composed. */
    private static final String MADE_RANGES = "\u00A0\u017F\u0218\u021B\u02C6\u02DD\u0386\u03CE\u0400\u045F"
            + "\u1E80\u1E85\u1EF2\u1EF3\u23BA\u23BD\u2400\u2424\u2500\u259F\u2800\u28FF\uE0B0\uE0BF";

    /** These touch the cells above and below at every height. */
    private static final String JOINING = "⌠⌡⎛⎝⎞⎠⎨⎬⎷◘◙";

    private final int height;
    private final int baseline;
    private final Map<Integer, Bitmap> sheet;
    private final Map<Integer, Bitmap> parentSheet;
    private final BoxPen pen;
    private final Composer composer;

    private Face(int height, int baseline, int xHeight, int parentHeight) {
        this.height = height;
        this.baseline = baseline;
        this.sheet = Sheet.read(WIDTH, height);
        this.parentSheet = parentHeight == height ? Map.of() : Sheet.read(WIDTH, parentHeight);
        this.pen = BoxPen.of(WIDTH, height);
        this.composer = new Composer(this::draw, xHeight);
    }

    public static Face of(int height) {
        return FACES.computeIfAbsent(height, key -> switch (height) {
            case 16 -> new Face(16, 13, 8, 16);
            case 14 -> new Face(14, 12, 8, 16);
            case 10 -> new Face(10, 8, 5, 8);
            case 8 -> new Face(8, 7, 5, 8);
            default -> throw new IllegalArgumentException("there is no built-in font of height " + height);
        });
    }

    public int height() {
        return height;
    }

    public int baseline() {
        return baseline;
    }

    /** The glyph of a character, or null if the family lacks it. */
    public @Nullable Bitmap draw(int character) {
        Bitmap own = drawnOrComputed(character);
        if (own != null) {
            return own;
        }
        for (char twin : Twins.of(character).toCharArray()) {
            Bitmap shared = drawnOrComputed(twin);
            if (shared != null) {
                return shared;
            }
        }
        int accent = Composer.SPACING_MARKS.indexOf(character == '΄' ? '´' : character);
        return accent >= 0 ? draw(Composer.MARKS.charAt(accent)) : composer.compose(character);
    }

    public Bitmap require(int character) {
        return Objects.requireNonNull(draw(character));
    }

    /** Code page 437 in its own order, then all other characters in ascending order. */
    public Set<Integer> repertoire() {
        Set<Integer> others = new TreeSet<>(sheet.keySet());
        others.addAll(parentSheet.keySet());
        Twins.all().chars().forEach(others::add);
        for (int i = 0; i < MADE_RANGES.length(); i += 2) {
            for (int character = MADE_RANGES.charAt(i); character <= MADE_RANGES.charAt(i + 1); character++) {
                others.add(character);
            }
        }
        others.removeIf(character -> draw(character) == null);
        Set<Integer> all = new LinkedHashSet<>();
        all.add(0);
        for (int slot = 1; slot < CodePage.SIZE; slot++) {
            all.add(CodePage.CP437.picture(slot));
        }
        all.addAll(others);
        return all;
    }

    private @Nullable Bitmap drawnOrComputed(int character) {
        Bitmap drawn = sheet.get(character);
        if (drawn != null) {
            return drawn;
        }
        Bitmap parent = parentSheet.get(character);
        if (parent != null) {
            return parent.height() > height ? shortened(parent) : padded(parent, JOINING.indexOf(character) >= 0);
        }
        return computed(character);
    }

    private @Nullable Bitmap computed(int character) {
        if (character == 0 || character == ' ') {
            return Bitmap.blank(WIDTH, height);
        }
        if (character >= '⎺' && character <= '⎽') {
            return Geometry.scanLine(character, WIDTH, height);
        }
        if (character >= ControlPictures.FIRST && character <= ControlPictures.LAST) {
            return ControlPictures.of(character, height);
        }
        return character == '␤' ? ControlPictures.spell("NL", height) : Geometry.draw(character, pen);
    }

    /** Drops the top row, and one of those from the baseline down, so that descenders lose a row. */
    private Bitmap shortened(Bitmap tall) {
        int last = tall.height() - 1;
        int row = Rows.inkIn(tall, last) == 0 ? last : Rows.dullest(tall, new Span(baseline + 1, last));
        return Rows.without(Rows.without(tall, row), 0);
    }

    private Bitmap padded(Bitmap low, boolean joining) {
        return joining
                ? Bitmap.of(WIDTH, height, (x, y) -> low.get(x, Math.max(0, Math.min(y - 1, low.height() - 1))))
                : low.region(0, -1, WIDTH, height);
    }
}
