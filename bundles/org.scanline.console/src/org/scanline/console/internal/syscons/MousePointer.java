package org.scanline.console.internal.syscons;

import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.internal.Machine;

/** A terminal's pointer, in pixels of cells 8 wide, and the process that wants to hear of it. */
final class MousePointer {
    private int x;
    private int y;
    private boolean hidden;
    private @Nullable ConsoleProcess listener;
    private int signal;

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    int cell(Layout layout) {
        return y / layout.fontHeight() * layout.size().columns() + x / Fonts.WIDTH;
    }

    void moveTo(Layout layout, long newX, long newY) {
        x = (int) Math.max(0, Math.min(newX, width(layout) - 1));
        y = (int) Math.max(0, Math.min(newY, height(layout) - 1));
    }

    void centre(Layout layout) {
        moveTo(layout, width(layout) / 2, height(layout) / 2);
        hidden = true;
    }

    boolean isHidden() {
        return hidden;
    }

    void setHidden(boolean isHidden) {
        hidden = isHidden;
    }

    void setListener(ConsoleProcess caller, int newSignal) throws IoctlException {
        ConsoleProcess present = listener;
        boolean taken = present != null && present.isAlive();
        Errno.EINVAL.when(taken && (Ownership.isSignal(newSignal) || present != caller));
        listener = Ownership.isSignal(newSignal) ? caller : null;
        signal = newSignal;
    }

    /** Signals the listening process, and tells whether there is one. */
    boolean tellListener(Machine machine) {
        ConsoleProcess present = listener;
        if (present == null || !present.isAlive()) {
            return false;
        }
        machine.signal(present, signal);
        return true;
    }

    private static int width(Layout layout) {
        return layout.size().columns() * Fonts.WIDTH;
    }

    private static int height(Layout layout) {
        return layout.size().rows() * layout.fontHeight();
    }
}
