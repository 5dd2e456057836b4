package org.scanline.console.internal.pcvt.tools;

/** Ends a tool with a status of its own and a message for standard error. */
final class Exit extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    Exit(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
