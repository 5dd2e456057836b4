package org.scanline.console.syscons;

import java.util.concurrent.CompletableFuture;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.IoctlException;

/** The VT_ requests. Terminals count from 1 here, and 0 is this one. */
public interface SwitchRequests {
    int VT_AUTO = 0;
    int VT_PROCESS = 1;
    int VT_FALSE = 0;
    int VT_TRUE = 1;
    int VT_ACKACQ = 2;

    /** A {@code struct vt_mode}. The driver keeps {@code waitv} and {@code frsig} without using them. */
    record Mode(int mode, int waitv, int relsig, int acqsig, int frsig) {
        public static final Mode AUTO = new Mode(VT_AUTO, 0, 0, 0, 0);
    }

    /** VT_OPENQRY. */
    int firstUnopened() throws IoctlException;

    /** VT_GETMODE. */
    Mode mode();

    /** VT_SETMODE. */
    void setMode(ConsoleProcess caller, Mode mode) throws IoctlException;

    /** VT_RELDISP. */
    void releaseDisplay(ConsoleProcess caller, int answer) throws IoctlException;

    /** VT_ACTIVATE. */
    void activate(int terminal) throws IoctlException;

    /** VT_WAITACTIVE. Wait for the result outside the ioctl call; cancelling it stands for EINTR. */
    CompletableFuture<Integer> whenActive(int terminal) throws IoctlException;

    /** VT_GETACTIVE. */
    int active();

    /** VT_GETINDEX. */
    int index();

    /** VT_LOCKSWITCH. */
    void lockSwitching(boolean locked);
}
