package org.scanline.console.internal.tool;

import org.scanline.console.IoctlException;

/** Ends a tool with exit status 1. Its message is printed after the tool's name; without one, the usage is. */
public final class ToolFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean showsUsage;

    public ToolFailure(String message) {
        this(message, false);
    }

    /** As {@code err(3)} prints it: what was being done, then the text of the errno. */
    public ToolFailure(String doing, IoctlException cause) {
        this(doing + ": " + cause.errno().text());
    }

    private ToolFailure(String message, boolean showsUsage) {
        super(message);
        this.showsUsage = showsUsage;
    }

    /** Prints the message, unless it is empty, and then the usage. */
    public static ToolFailure usage(String message) {
        return new ToolFailure(message, true);
    }

    public boolean showsUsage() {
        return showsUsage;
    }
}
