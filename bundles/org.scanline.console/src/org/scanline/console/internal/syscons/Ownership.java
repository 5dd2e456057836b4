package org.scanline.console.internal.syscons;

import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.internal.Machine;
import org.scanline.console.syscons.SwitchRequests;

/** Whether a process has to agree to switches from and to a terminal, and which. */
final class Ownership {
    private static final int HIGHEST_SIGNAL = 128;

    private SwitchRequests.Mode mode = SwitchRequests.Mode.AUTO;
    private @Nullable ConsoleProcess owner;

    static boolean isSignal(int number) {
        return number > 0 && number <= HIGHEST_SIGNAL;
    }

    SwitchRequests.Mode mode() {
        return mode;
    }

    boolean isAutomatic() {
        return mode.mode() == SwitchRequests.VT_AUTO;
    }

    boolean isOwnedBy(ConsoleProcess process) {
        return owner == process;
    }

    boolean hasLiveOwner() {
        ConsoleProcess process = owner;
        return process != null && process.isAlive();
    }

    void take(ConsoleProcess process, SwitchRequests.Mode newMode) {
        owner = process;
        mode = newMode;
    }

    void giveUp() {
        owner = null;
        mode = SwitchRequests.Mode.AUTO;
    }

    /** Sends the owner a signal. Without a live one it falls back to automatic switching and returns false. */
    boolean signal(Machine machine, int number) {
        ConsoleProcess process = owner;
        if (process == null || !process.isAlive()) {
            giveUp();
            return false;
        }
        machine.signal(process, number);
        return true;
    }
}
