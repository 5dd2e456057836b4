package org.scanline.console;

/** Stands for a program that takes charge of a virtual screen, such as an X server. Processes are compared by identity. */
@FunctionalInterface
public interface ConsoleProcess {
    /** Receives a signal, once the driver has finished what caused it. It may call the console, but must not block. */
    void signal(int number);

    default boolean isAlive() {
        return true;
    }
}
