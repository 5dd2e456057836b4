package org.scanline.console;

/** A driver refused a request. */
public final class IoctlException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Errno errno;

    public IoctlException(Errno errno) {
        super(errno.text());
        this.errno = errno;
    }

    public Errno errno() {
        return errno;
    }
}
