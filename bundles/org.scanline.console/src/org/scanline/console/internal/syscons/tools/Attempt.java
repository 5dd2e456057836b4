package org.scanline.console.internal.syscons.tools;

import org.scanline.console.IoctlException;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;

/** Requests whose failure a tool reports. */
@FunctionalInterface
interface Attempt {
    void run() throws IoctlException;

    /** Ends the tool if the driver refuses. */
    static void orFail(String doing, Attempt attempt) throws ToolFailure {
        try {
            attempt.run();
        } catch (IoctlException e) {
            throw new ToolFailure(doing, e);
        }
    }

    /** Warns if the driver refuses. */
    static void orWarn(Invocation call, String doing, Attempt attempt) {
        try {
            attempt.run();
        } catch (IoctlException e) {
            call.warn(doing + ": " + e.errno().text());
        }
    }
}
