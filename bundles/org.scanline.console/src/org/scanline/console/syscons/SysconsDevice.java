package org.scanline.console.syscons;

/** An open {@code /dev/ttyv} device. A request that a kernel option has compiled out fails with ENOTTY. */
public interface SysconsDevice {
    VideoRequests video();

    TerminalRequests terminal();

    SwitchRequests switching();

    KeyboardRequests keyboard();

    MouseRequests mouse();

    /** Writes to the terminal, which is how colours, border and bell pitch are set. */
    void write(byte[] bytes);
}
