package org.scanline.font.design.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the characters that a stream draws, skipping the escape sequences of ECMA-48 and of the Linux console. */
public final class OutputScanner {
    private static final int BEL = 0x07;
    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;
    private static final int CAN = 0x18;
    private static final int SUB = 0x1A;
    private static final int ESC = 0x1B;
    private static final int CSI = 0x9B;
    private static final int ST = 0x9C;
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int PALETTE_DIGITS = 7;

    /** What the VT100's graphics set shows for the codes from the underscore on. */
    private static final String GRAPHICS = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    private final String output;
    private final Map<Integer, Integer> counts = new LinkedHashMap<>();
    private final boolean[] isGraphics = new boolean[2];
    private int activeSet;
    private int position;

    private OutputScanner(String output) {
        this.output = output;
    }

    public static List<Integer> charactersOf(String output) {
        OutputScanner scanner = new OutputScanner(output);
        while (scanner.hasMore()) {
            scanner.interpret(scanner.next());
        }
        return scanner.counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void interpret(int code) {
        switch (code) {
            case ESC -> escape();
            case CSI -> controlSequence();
            case SHIFT_OUT -> activeSet = 1;
            case SHIFT_IN -> activeSet = 0;
            default -> {
                if (!Character.isISOControl(code) && code != BYTE_ORDER_MARK) {
                    boolean graphic = isGraphics[activeSet] && code >= '_' && code <= '~';
                    counts.merge(graphic ? GRAPHICS.charAt(code - '_') : code, 1, Integer::sum);
                }
            }
        }
    }

    private void escape() {
        int first = peek();
        skipWhile(' ', '/');
        if (peek() < '0' || peek() > '~') {
            return;
        }
        int last = next();
        switch (first) {
            case '[' -> controlSequence();
            case ']' -> operatingSystemCommand();
            case 'P', 'X', '^', '_' -> string();
            case '(', ')' -> isGraphics[first - '('] = last == '0';
            case 'c' -> {
                isGraphics[0] = false;
                activeSet = 0;
            }
            default -> {}
        }
    }

    private void controlSequence() {
        skipWhile(' ', '?');
        if (peek() >= '@' && peek() <= '~') {
            next();
        }
    }

    /** The Linux console's two palette commands have no terminator. */
    private void operatingSystemCommand() {
        switch (peek()) {
            case 'P' -> position += 1 + PALETTE_DIGITS;
            case 'R' -> position++;
            default -> string();
        }
    }

    private void string() {
        while (hasMore() && peek() != ESC) {
            int code = next();
            if (code == BEL || code == ST || code == CAN || code == SUB) {
                return;
            }
        }
    }

    private void skipWhile(char from, char to) {
        while (peek() >= from && peek() <= to) {
            position++;
        }
    }

    private boolean hasMore() {
        return position < output.length();
    }

    private int peek() {
        return hasMore() ? output.codePointAt(position) : -1;
    }

    private int next() {
        int code = peek();
        position += Character.charCount(code);
        return code;
    }
}
