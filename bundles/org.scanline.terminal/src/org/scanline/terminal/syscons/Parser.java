package org.scanline.terminal.syscons;

import org.scanline.terminal.internal.Ascii;

/** The syntax of cons25. Inside a sequence no control acts: a byte without a meaning ends it and is swallowed. */
final class Parser {

    private enum State {
        GROUND,
        ESCAPE,
        CHARACTER_SET,
        CSI,
        CSI_EQUALS
    }

    private final Commands commands;
    private final Parameters parameters = new Parameters();
    private State state = State.GROUND;

    Parser(Commands commands) {
        this.commands = commands;
    }

    void write(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            if (state == State.GROUND) {
                at = ground(bytes, at, to);
            } else if (state == State.CSI || state == State.CSI_EQUALS) {
                at = controlSequence(bytes, at, to);
            } else {
                escape(bytes[at++]);
            }
        }
        commands.endOfWrite();
    }

    void reinitialise() {
        state = State.GROUND;
        commands.reinitialise();
    }

    private int ground(byte[] bytes, int from, int to) {
        if (Ascii.isCsi(bytes, from, to)) {
            return wholeSequence(bytes, from + 2, to);
        }
        int code = Byte.toUnsignedInt(bytes[from]);
        if (code == Ascii.ESC) {
            state = State.ESCAPE;
        } else if (Page.isControl(code)) {
            commands.control(code);
        } else {
            return commands.print(bytes, from, to);
        }
        return from + 1;
    }

    /** Most sequences are plain and arrive in one piece, and so never leave the ground state. */
    private int wholeSequence(byte[] bytes, int from, int to) {
        parameters.clear();
        int at = parameters.read(bytes, from, to);
        if (at == to || bytes[at] == '=') {
            state = State.CSI;
            return at;
        }
        parameters.close();
        commands.controlSequence(bytes[at], parameters);
        return at + 1;
    }

    private void escape(int code) {
        if (state == State.CHARACTER_SET) {
            state = State.GROUND;
        } else if (code == '[') {
            parameters.clear();
            state = State.CSI;
        } else if (code == '(') {
            state = State.CHARACTER_SET;
        } else {
            state = State.GROUND;
            commands.escape(code);
        }
    }

    private int controlSequence(byte[] bytes, int from, int to) {
        int at = parameters.read(bytes, from, to);
        if (at == to) {
            return at;
        }
        int code = bytes[at];
        if (code == '=' && state == State.CSI) {
            parameters.clear();
            state = State.CSI_EQUALS;
            return at + 1;
        }
        parameters.close();
        if (state == State.CSI) {
            commands.controlSequence(code, parameters);
        } else {
            commands.consoleSequence(code, parameters);
        }
        state = State.GROUND;
        return at + 1;
    }
}
