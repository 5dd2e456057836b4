package org.scanline.keymap.table;

/**
 * One cell of a syscons keymap.
 *
 * @param value the character, or the number that the action takes, or 0
 */
public record SysconsEntry(SysconsAction action, int value) {
    public static final SysconsEntry NOP = of(SysconsAction.NOP);

    public static SysconsEntry of(SysconsAction action) {
        return new SysconsEntry(action, 0);
    }

    public static SysconsEntry character(int character) {
        return new SysconsEntry(SysconsAction.CHARACTER, character);
    }

    public boolean isCharacter() {
        return action == SysconsAction.CHARACTER;
    }

    /** The number in the kernel's table. */
    public int code() {
        return action.code() + value;
    }
}
