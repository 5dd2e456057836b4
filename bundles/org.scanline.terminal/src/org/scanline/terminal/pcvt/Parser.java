package org.scanline.terminal.pcvt;

import org.scanline.terminal.internal.Ascii;

/** The syntax of pcvt's input. Controls act in the middle of a sequence, which then carries on. */
final class Parser {

    private enum State {
        GROUND,
        ESCAPE,
        CSI,
        PRIVATE_CSI,
        DCS,
        SUBPARSER
    }

    private static final int SEVEN_BITS = 0x7F;
    private static final int FIRST_C1 = 0x80;
    private static final int DCS = 0x90;
    private static final int ST = 0x9C;
    private static final int LAST_C1 = 0x9F;
    private static final Subparser SKIP_ONE = code -> false;

    private final Vt220 vt;
    private final Parameters parameters = new Parameters();
    private final Controls controls;
    private final ControlSequences sequences;
    private State state = State.GROUND;
    private Subparser subparser = SKIP_ONE;

    Parser(Vt220 vt) {
        this.vt = vt;
        controls = new Controls(vt);
        sequences = new ControlSequences(vt, parameters);
    }

    void reset() {
        begin(State.GROUND);
    }

    void write(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            if (Ascii.isCsi(bytes, at, to) && state == State.GROUND && !vt.displaysFunctions()) {
                at = wholeSequence(bytes, at + 2, to);
            } else if (bytes[at] < Ascii.SPACE) {
                // Signed bytes from the space upwards are those from 0x20 to 0x7F, which no mode turns into controls.
                acceptAny(Byte.toUnsignedInt(bytes[at++]));
            } else if (state == State.GROUND) {
                at = vt.print(bytes, at, to);
            } else if (state == State.CSI) {
                at = readControlSequence(bytes, at, to);
            } else {
                parse(bytes[at++]);
            }
        }
    }

    /** Most sequences are plain and arrive in one piece, and so never leave the ground state. */
    private int wholeSequence(byte[] bytes, int from, int to) {
        parameters.clear();
        int at = parameters.read(bytes, from, to);
        if (at == to || bytes[at] < '@') {
            state = State.CSI;
            return at;
        }
        sequences.execute(bytes[at]);
        return at + 1;
    }

    private int readControlSequence(byte[] bytes, int from, int to) {
        int at = parameters.read(bytes, from, to);
        if (at < to && bytes[at] >= Ascii.SPACE) {
            endControlSequence(bytes[at++]);
        }
        return at;
    }

    private void acceptAny(int input) {
        if (input == Ascii.NUL) {
            return;
        }
        int code = vt.isSevenBit() ? input & SEVEN_BITS : input;
        if (!isControl(code) || state == State.SUBPARSER && subparser.isRaw()) {
            parse(code);
        } else if (vt.displaysFunctions()) {
            vt.print(code);
        } else {
            control(code);
        }
    }

    private boolean isControl(int code) {
        return code < Ascii.SPACE || vt.hasC1Controls() && code >= FIRST_C1 && code <= LAST_C1;
    }

    private void control(int code) {
        switch (code) {
            case Ascii.ESC -> begin(State.ESCAPE);
            case Ascii.CSI -> begin(State.CSI);
            case Ascii.CAN, Ascii.SUB -> reset();
            case DCS -> state = State.DCS;
            case ST -> state = State.GROUND;
            default -> controls.execute(code);
        }
    }

    private void parse(int code) {
        if (state == State.ESCAPE) {
            escape(code);
        } else if (state == State.GROUND) {
            vt.print(code);
        } else if (state == State.SUBPARSER) {
            state = subparser.accept(code) ? state : State.GROUND;
        } else if (!parameters.accept(code)) {
            endParameters(code);
        }
    }

    private void escape(int code) {
        if (code == '[') {
            state = State.CSI;
        } else {
            rarerEscape(code);
        }
    }

    private void rarerEscape(int code) {
        state = State.GROUND;
        switch (code) {
            case 'P' -> state = State.DCS;
            case '(', ')', '*', '+' -> delegate(next -> vt.sets().designate(code - '(', false, next));
            case '-', '.', '/' -> delegate(next -> vt.sets().designate(code - '-' + 1, true, next));
            case '#' -> awaitFinal(code);
            case ' ' -> delegate(SKIP_ONE);
            case '&' -> {
                if (vt.page().hasLabels()) {
                    delegate(new HpSequence(vt.labels()));
                }
            }
            default -> controls.escape(code);
        }
    }

    private void endParameters(int code) {
        if (state == State.CSI) {
            endControlSequence(code);
        } else if (state == State.PRIVATE_CSI) {
            state = State.GROUND;
            sequences.executePrivate(code);
        } else if (code == '{') {
            delegate(new SoftFontString(vt, parameters));
        } else if (code == '|') {
            delegate(new UserKeyString(vt.keyboard().userKeys(), parameters.get(0) != 1));
        } else {
            state = State.GROUND;
        }
    }

    private void endControlSequence(int code) {
        if (code == '?') {
            state = State.PRIVATE_CSI;
        } else if (code == '"' || code == '!') {
            awaitFinal(code);
        } else if (code != '\'') {
            state = State.GROUND;
            sequences.execute(code);
        }
    }

    private void awaitFinal(int intermediate) {
        delegate(code -> {
            sequences.execute(intermediate, code);
            return false;
        });
    }

    private void begin(State newState) {
        parameters.clear();
        state = newState;
    }

    private void delegate(Subparser rest) {
        subparser = rest;
        state = State.SUBPARSER;
    }
}
