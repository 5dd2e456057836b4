package org.scanline.console.internal.syscons;

import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.console.syscons.MouseRequests;
import org.scanline.console.syscons.SwitchRequests;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.console.syscons.VideoRequests;

/** The device of one virtual terminal. */
record Device(Syscons sc, VirtualTerminal own) implements SysconsDevice {
    @Override
    public VideoRequests video() {
        return new VideoDevice(sc, own);
    }

    @Override
    public TerminalRequests terminal() {
        return new TerminalDevice(sc, own);
    }

    @Override
    public SwitchRequests switching() {
        return new SwitchDevice(sc, own);
    }

    @Override
    public KeyboardRequests keyboard() {
        return new KeyboardDevice(sc, own);
    }

    @Override
    public MouseRequests mouse() {
        return new MouseDevice(sc, own);
    }

    @Override
    public void write(byte[] bytes) {
        own.write(bytes, 0, bytes.length);
    }
}
