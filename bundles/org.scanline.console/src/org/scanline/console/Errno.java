package org.scanline.console;

/** Why an ioctl failed, with the number and text that BSD gives it. */
public enum Errno {
    EPERM(1, "Operation not permitted"),
    ENOENT(2, "No such file or directory"),
    ENXIO(6, "Device not configured"),
    EBUSY(16, "Device busy"),
    ENODEV(19, "Operation not supported by device"),
    EINVAL(22, "Invalid argument"),
    ENOTTY(25, "Inappropriate ioctl for device"),
    ENOSPC(28, "No space left on device"),
    EAGAIN(35, "Resource temporarily unavailable"),
    EOPNOTSUPP(45, "Operation not supported");

    private final int number;
    private final String text;

    Errno(int number, String text) {
        this.number = number;
        this.text = text;
    }

    public int number() {
        return number;
    }

    /** As {@code strerror} has it. */
    public String text() {
        return text;
    }

    /** Fails with this error if the condition holds. */
    public void when(boolean condition) throws IoctlException {
        if (condition) {
            throw new IoctlException(this);
        }
    }
}
