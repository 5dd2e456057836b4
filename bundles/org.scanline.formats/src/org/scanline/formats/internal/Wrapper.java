package org.scanline.formats.internal;

/** One layer of packing, with the details that the file it came from had. */
public interface Wrapper {
    String label();

    byte[] wrap(byte[] content);
}
