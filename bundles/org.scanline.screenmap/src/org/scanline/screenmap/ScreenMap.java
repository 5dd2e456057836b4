package org.scanline.screenmap;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.CodePage;
import org.scanline.formats.Text;

/**
 * What the console shows for each of the 256 bytes: a glyph by its slot in the font or, in a Linux Unicode map, a
 * character that the font's table turns into one. Maps are equal whatever their {@link #text()}.
 */
public final class ScreenMap {
    public static final int SIZE = 256;
    public static final int NONE = CodePage.NONE;

    /** In a Unicode map, this plus a slot's number selects the slot. */
    public static final int DIRECT = 0xF000;

    public static final int MAX_CODE_POINT = 0xFFFF;
    public static final ScreenMap IDENTITY = ofGlyphs(code -> code);

    private static final int DIRECT_SLOTS = 512;

    private final int[] targets;
    private final boolean unicode;
    private final @Nullable Text text;

    private ScreenMap(IntUnaryOperator target, boolean unicode, @Nullable Text text) {
        this.targets = IntStream.range(0, SIZE).map(target).toArray();
        this.unicode = unicode;
        this.text = text;
        for (int each : targets) {
            if (each < 0 || each > (unicode ? MAX_CODE_POINT : SIZE - 1)) {
                throw new IllegalArgumentException("a screen map cannot select " + each);
            }
        }
    }

    /** The map that shows each byte as the slot, 0 to 255, that the function gives. */
    public static ScreenMap ofGlyphs(IntUnaryOperator slot) {
        return new ScreenMap(slot, false, null);
    }

    /** The map that shows each byte as the character, up to U+FFFF, that the function gives. */
    public static ScreenMap ofCodePoints(IntUnaryOperator codePoint) {
        return new ScreenMap(codePoint, true, null);
    }

    public boolean isUnicode() {
        return unicode;
    }

    /** The value as the file has it: a code point in a Unicode map, else a slot. */
    public int target(int code) {
        return targets[code];
    }

    /** The slot that a byte selects, or {@link #NONE} if it selects a character. */
    public int glyph(int code) {
        if (!unicode) {
            return targets[code];
        }
        int slot = targets[code] - DIRECT;
        return slot >= 0 && slot < DIRECT_SLOTS ? slot : NONE;
    }

    /** The value as Linux keeps it: a character, or {@link #DIRECT} plus a slot. */
    public int codePoint(int code) {
        return unicode ? targets[code] : DIRECT + targets[code];
    }

    /** Changes what {@link #target} gives for one byte. */
    public ScreenMap with(int code, int target) {
        return new ScreenMap(each -> each == code ? target : targets[each], unicode, text);
    }

    /** The text file that the map was read from, whose comments and layout saving keeps. */
    public Optional<Text> text() {
        return Optional.ofNullable(text);
    }

    public ScreenMap withText(Text file) {
        return new ScreenMap(this::target, unicode, file);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScreenMap that && unicode == that.unicode && Arrays.equals(targets, that.targets);
    }

    @Override
    public int hashCode() {
        return Objects.hash(unicode, Arrays.hashCode(targets));
    }

    @Override
    public String toString() {
        return (unicode ? "characters " : "glyphs ") + Arrays.toString(targets);
    }
}
