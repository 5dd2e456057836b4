package org.scanline.formats;

/**
 * A format's claim on a file.
 *
 * @param <T> the kind of value that the file would hold
 * @param suffixAgrees whether the file is named as the format's files usually are
 */
public record Detection<T>(Format<T> format, Match match, boolean suffixAgrees) {
    public boolean beats(Detection<?> other) {
        int order = match.compareTo(other.match);
        return order > 0 || order == 0 && suffixAgrees && !other.suffixAgrees;
    }
}
