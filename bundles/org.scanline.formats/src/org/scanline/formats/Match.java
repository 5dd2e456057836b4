package org.scanline.formats;

/** How sure a format is that a file is one of its own, least sure first. */
public enum Match {
    NO,
    /** Nothing speaks against it: the size fits, say. */
    POSSIBLE,
    /** The content has the format's look. */
    LIKELY,
    /** The content has the format's signature. */
    CERTAIN
}
