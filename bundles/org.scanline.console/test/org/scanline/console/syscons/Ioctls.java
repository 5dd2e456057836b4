package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.scanline.console.Console;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Rig;

/** Short ways for tests to issue requests. */
final class Ioctls {
    /** Requests without an answer. */
    @FunctionalInterface
    interface Call {
        void on(SysconsDevice device) throws IoctlException;
    }

    private Ioctls() {}

    static <R> R ask(Rig rig, int screen, Console.Requests<SysconsDevice, R> requests) throws IoctlException {
        return rig.console.ioctl(SysconsDevice.class, screen, requests);
    }

    static void tell(Rig rig, int screen, Call call) throws IoctlException {
        ask(rig, screen, device -> {
            call.on(device);
            return true;
        });
    }

    static void assertFails(Errno errno, Rig rig, int screen, Call call) {
        assertEquals(
                errno,
                assertThrows(IoctlException.class, () -> tell(rig, screen, call))
                        .errno());
    }
}
