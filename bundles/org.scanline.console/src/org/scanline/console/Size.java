package org.scanline.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The size of a screen in cells. */
public record Size(int columns, int rows) {
    public static final Size STANDARD = new Size(80, 25);

    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,3})[xX]([1-9]\\d{0,3})");

    /** Reads {@code 80x25}. */
    public static Optional<Size> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Size(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2))));
    }

    /** Written out, because the first use of a record's own method costs a tenth of a short command's time. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Size that && columns == that.columns && rows == that.rows;
    }

    @Override
    public int hashCode() {
        return columns << Short.SIZE | rows;
    }

    @Override
    public String toString() {
        return columns + "x" + rows;
    }
}
