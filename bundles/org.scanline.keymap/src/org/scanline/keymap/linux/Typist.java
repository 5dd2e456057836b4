package org.scanline.keymap.linux;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.LinuxTable;

/** Turns characters into bytes, by way of the pending accent and the compose rules. */
final class Typist {
    private static final int NO_ACCENT = 0;
    private static final int BYTES = 256;

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private IntUnaryOperator charset = code -> code;
    private List<ComposeRule> rules = List.of();
    private boolean eightBit;
    private int accent = NO_ACCENT;
    private boolean composing;

    void setCharset(IntUnaryOperator characterOfByte) {
        charset = characterOfByte;
    }

    /** Starts on a key event. */
    void begin(LinuxTable table, LinuxKeyState console) {
        rules = table.composeRules();
        eightBit = console.has(Flag.EIGHT_BIT);
        output.reset();
    }

    byte[] bytes() {
        return output.toByteArray();
    }

    int characterOf(int code) {
        return charset.applyAsInt(code);
    }

    void type(int character) {
        int result = combined(character);
        if (composing) {
            composing = false;
            accent = result;
        } else {
            send(result);
        }
    }

    void deadKey(int character) {
        accent = combined(character);
    }

    void compose() {
        composing = true;
    }

    void flushAccent() {
        if (accent != NO_ACCENT) {
            send(accent);
            accent = NO_ACCENT;
        }
    }

    /** Sends a number that was entered on the keypad: a code point, or in 8-bit mode the byte itself. */
    void sendNumber(int number) {
        if (eightBit) {
            output.write(number);
        } else {
            send(number);
        }
    }

    /** Each character is a byte. A pending accent stays. */
    void sendBytes(String bytes) {
        output.writeBytes(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    private int combined(int character) {
        int pending = accent;
        accent = NO_ACCENT;
        if (pending == NO_ACCENT) {
            return character;
        }
        for (ComposeRule rule : rules) {
            if (rule.first() == pending && rule.second() == character) {
                return rule.result();
            }
        }
        if (character == ' ' || character == pending) {
            return pending;
        }
        send(pending);
        return character;
    }

    private void send(int character) {
        if (eightBit) {
            IntStream.range(0, BYTES)
                    .filter(code -> characterOf(code) == character)
                    .findFirst()
                    .ifPresent(output::write);
        } else if (Character.isValidCodePoint(character)
                && Character.getType(character) != Character.SURROGATE
                && character != Character.MAX_VALUE) {
            output.writeBytes(Character.toString(character).getBytes(StandardCharsets.UTF_8));
        }
    }
}
