package org.scanline.terminal.linux;

import org.scanline.terminal.internal.Ascii;

/** The syntax of the Linux console. Most controls act even inside a sequence, which then carries on. */
final class Parser {

    private enum State {
        GROUND,
        ESCAPE,
        /** After ESC and one of {@code ( ) % #}. */
        SELECTOR,
        CSI_START,
        CSI,
        CSI_SPOILT,
        /** After {@code CSI [}: the echo of a function key. */
        FUNCTION_KEY,
        OSC_START,
        PALETTE,
        STRING
    }

    private static final int NO_PREFIX = 0;
    private static final int PALETTE_DIGITS = 7;

    private final Printer printer;
    private final Controls controls;
    private final ControlSequences sequences;
    private final Parameters parameters = new Parameters();
    private State state = State.GROUND;
    private int prefix;
    private int paletteDigits;
    private int paletteEntry;

    Parser(Printer printer, Controls controls, ControlSequences sequences) {
        this.printer = printer;
        this.controls = controls;
        this.sequences = sequences;
    }

    void write(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            if (state == State.GROUND) {
                at = ground(bytes, at, to);
            } else if (state == State.CSI) {
                at = controlSequence(bytes, at, to);
            } else {
                at += inSequence(Byte.toUnsignedInt(bytes[at])) ? 1 : 0;
            }
        }
    }

    private int ground(byte[] bytes, int from, int to) {
        int code = bytes[from];
        if (printer.isBetweenCharacters()) {
            if (Ascii.isCsi(bytes, from, to) && from + 2 < to && Ascii.isDigit(bytes[from + 2])) {
                return wholeSequence(bytes, from + 2, to);
            }
            if (Page.isPlain(code) && printer.takesRuns()) {
                return printer.printRun(bytes, from, to);
            }
        }
        int control = printer.read(code & 0xFF);
        if (control != Printer.NO_CONTROL) {
            control(control);
        }
        return from + 1;
    }

    /** Most sequences are plain and arrive in one piece, and so never leave the ground state. */
    private int wholeSequence(byte[] bytes, int from, int to) {
        parameters.clear();
        int at = parameters.read(bytes, from, to);
        if (at == to || !isFinalByte(bytes[at])) {
            prefix = NO_PREFIX;
            state = State.CSI;
            return at;
        }
        sequences.run(bytes[at], parameters);
        return at + 1;
    }

    private int controlSequence(byte[] bytes, int from, int to) {
        int at = parameters.read(bytes, from, to);
        if (at == to) {
            return at;
        }
        int code = Byte.toUnsignedInt(bytes[at]);
        if (isParameterByte(code)) {
            state = State.CSI_SPOILT;
        } else if (isFinalByte(code) || !control(code)) {
            state = State.GROUND;
            if (prefix == NO_PREFIX) {
                sequences.run(code, parameters);
            } else if (prefix == '?') {
                sequences.runPrivate(code, parameters);
            }
        }
        return at + 1;
    }

    /** Tells whether the byte is one of those that act in any state. */
    private boolean control(int code) {
        switch (code) {
            case Ascii.ESC -> state = State.ESCAPE;
            case Ascii.CSI -> state = State.CSI_START;
            case Ascii.CAN, Ascii.SUB -> state = State.GROUND;
            case Ascii.NUL, Ascii.DEL -> {
                // Padding.
            }
            default -> {
                if (code < Ascii.BEL || code > Ascii.SI) {
                    return false;
                }
                if (state != State.STRING || code > Ascii.CR) {
                    controls.control(code);
                } else if (code == Ascii.BEL) {
                    state = State.GROUND;
                }
            }
        }
        return true;
    }

    /** Tells whether the byte was taken; if not, it is for the new state to read. */
    private boolean inSequence(int code) {
        if (control(code)) {
            return true;
        }
        switch (state) {
            case ESCAPE -> escape(code);
            case SELECTOR -> {
                state = State.GROUND;
                controls.escape(prefix, code);
            }
            case CSI_START -> {
                return startControlSequence(code);
            }
            case CSI_SPOILT -> state = isParameterByte(code) ? State.CSI_SPOILT : State.GROUND;
            case OSC_START -> startCommand(code);
            case PALETTE -> paletteDigit(Ascii.hexValue(code));
            case STRING -> {
                // Strings are discarded.
            }
            default -> state = State.GROUND;
        }
        return true;
    }

    private void escape(int code) {
        prefix = code;
        state = switch (code) {
            case '[' -> State.CSI_START;
            case ']' -> State.OSC_START;
            case '(', ')', '%', '#' -> State.SELECTOR;
            case 'P', '^', '_' -> State.STRING;
            default -> State.GROUND;
        };
        if (state == State.GROUND) {
            controls.escape(code);
        }
    }

    private boolean startControlSequence(int code) {
        if (code == '[') {
            state = State.FUNCTION_KEY;
            return true;
        }
        boolean isPrefix = code >= '<' && code <= '?';
        prefix = isPrefix ? code : NO_PREFIX;
        parameters.clear();
        state = State.CSI;
        return isPrefix;
    }

    private void startCommand(int code) {
        state = Ascii.isDigit(code) ? State.STRING : State.GROUND;
        if (code == 'P') {
            state = State.PALETTE;
            paletteDigits = 0;
            paletteEntry = 0;
        } else if (code == 'R') {
            controls.resetPalette();
        }
    }

    private void paletteDigit(int digit) {
        if (digit < 0) {
            state = State.GROUND;
            return;
        }
        paletteEntry = paletteEntry << 4 | digit;
        if (++paletteDigits == PALETTE_DIGITS) {
            state = State.GROUND;
            controls.setColour(paletteEntry >>> 24, paletteEntry & 0xFF_FFFF);
        }
    }

    private static boolean isFinalByte(int code) {
        return code >= '@' && code < Ascii.DEL;
    }

    private static boolean isParameterByte(int code) {
        return code >= Ascii.SPACE && code <= '?';
    }
}
