package org.scanline.font;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one slot of a font holds: a picture, perhaps a bold one, and the characters it stands for.
 *
 * <p>Edit a glyph through its {@code with} methods rather than making a new one: they keep its {@link FileDetails}.
 */
public final class Glyph {
    private final Bitmap bitmap;
    private final @Nullable Bitmap bold;
    private final List<Integer> codePoints;
    private final List<String> sequences;
    private final String name;
    private final @Nullable FileDetails details;

    private Glyph(
            Bitmap bitmap,
            @Nullable Bitmap bold,
            List<Integer> codePoints,
            List<String> sequences,
            String name,
            @Nullable FileDetails details) {
        this.bitmap = bitmap;
        this.bold = bold;
        this.codePoints = codePoints;
        this.sequences = sequences;
        this.name = name;
        this.details = details;
    }

    /** A glyph that stands for no character. */
    public static Glyph of(Bitmap bitmap) {
        return new Glyph(bitmap, null, List.of(), List.of(), "", null);
    }

    public static Glyph of(Bitmap bitmap, int codePoint) {
        return new Glyph(bitmap, null, List.of(checked(codePoint)), List.of(), "", null);
    }

    /** The picture: as high as the font's cell, and one cell wide or, for a wide glyph, several. */
    public Bitmap bitmap() {
        return bitmap;
    }

    /** The picture for bold text, of the same size, where the font has one. */
    public Optional<Bitmap> bold() {
        return Optional.ofNullable(bold);
    }

    /** The characters that this glyph shows, as alternatives, in the file's order and with its repeats. */
    public List<Integer> codePoints() {
        return codePoints;
    }

    /** The sequences that this glyph shows, such as a letter with its combining accent. */
    public List<String> sequences() {
        return sequences;
    }

    /** The name that formats such as BDF give it; empty if it has none. */
    public String name() {
        return name;
    }

    /** Whether it stands for any code point or sequence. */
    public boolean isMapped() {
        return !codePoints.isEmpty() || !sequences.isEmpty();
    }

    /** For formats: the details of the given kind, if the glyph came from such a file. */
    public <T extends FileDetails> Optional<T> details(Class<T> kind) {
        return kind.isInstance(details) ? Optional.ofNullable(kind.cast(details)) : Optional.empty();
    }

    /** Replaces the picture. If its size changes, the bold picture is cropped or padded to match. */
    public Glyph withBitmap(Bitmap picture) {
        if (picture.equals(bitmap)) {
            return this;
        }
        Bitmap heavy = bold;
        Bitmap fitted = heavy == null ? null : heavy.region(0, 0, picture.width(), picture.height());
        return new Glyph(picture, fitted, codePoints, sequences, name, details);
    }

    public Glyph withBold(Bitmap picture) {
        if (picture.width() != bitmap.width() || picture.height() != bitmap.height()) {
            throw new IllegalArgumentException("a bold picture must have the size of the normal one");
        }
        return picture.equals(bold) ? this : new Glyph(bitmap, picture, codePoints, sequences, name, details);
    }

    public Glyph withoutBold() {
        return bold == null ? this : new Glyph(bitmap, null, codePoints, sequences, name, details);
    }

    public Glyph withCodePoints(List<Integer> alternatives) {
        for (int codePoint : alternatives) {
            checked(codePoint);
        }
        return new Glyph(bitmap, bold, List.copyOf(alternatives), sequences, name, details);
    }

    public Glyph withSequences(List<String> texts) {
        return new Glyph(bitmap, bold, codePoints, List.copyOf(texts), name, details);
    }

    public Glyph withName(String newName) {
        return new Glyph(bitmap, bold, codePoints, sequences, newName, details);
    }

    public Glyph withDetails(FileDetails newDetails) {
        return new Glyph(bitmap, bold, codePoints, sequences, name, newDetails);
    }

    private static int checked(int codePoint) {
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(codePoint + " is not a code point");
        }
        return codePoint;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Glyph that
                        && bitmap.equals(that.bitmap)
                        && Objects.equals(bold, that.bold)
                        && codePoints.equals(that.codePoints)
                        && sequences.equals(that.sequences)
                        && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return 31 * bitmap.hashCode() + codePoints.hashCode();
    }

    @Override
    public String toString() {
        return codePoints.stream().map("U+%04X"::formatted).toList() + " " + sequences + " " + name + "\n" + bitmap;
    }
}
