package org.scanline.hardware.keyboard;

import java.util.Arrays;
import java.util.Optional;

/** A key by its position, named after its legend on a US keyboard, with its make code in scan code set 1. */
public enum Key {
    ESCAPE(0x01),
    DIGIT_1(0x02),
    DIGIT_2(0x03),
    DIGIT_3(0x04),
    DIGIT_4(0x05),
    DIGIT_5(0x06),
    DIGIT_6(0x07),
    DIGIT_7(0x08),
    DIGIT_8(0x09),
    DIGIT_9(0x0A),
    DIGIT_0(0x0B),
    MINUS(0x0C),
    EQUALS(0x0D),
    BACKSPACE(0x0E),
    TAB(0x0F),
    Q(0x10),
    W(0x11),
    E(0x12),
    R(0x13),
    T(0x14),
    Y(0x15),
    U(0x16),
    I(0x17),
    O(0x18),
    P(0x19),
    LEFT_BRACKET(0x1A),
    RIGHT_BRACKET(0x1B),
    ENTER(0x1C),
    LEFT_CTRL(0x1D),
    A(0x1E),
    S(0x1F),
    D(0x20),
    F(0x21),
    G(0x22),
    H(0x23),
    J(0x24),
    K(0x25),
    L(0x26),
    SEMICOLON(0x27),
    APOSTROPHE(0x28),
    GRAVE(0x29),
    LEFT_SHIFT(0x2A),
    BACKSLASH(0x2B),
    Z(0x2C),
    X(0x2D),
    C(0x2E),
    V(0x2F),
    B(0x30),
    N(0x31),
    M(0x32),
    COMMA(0x33),
    PERIOD(0x34),
    SLASH(0x35),
    RIGHT_SHIFT(0x36),
    KEYPAD_MULTIPLY(0x37),
    LEFT_ALT(0x38),
    SPACE(0x39),
    CAPS_LOCK(0x3A),
    F1(0x3B),
    F2(0x3C),
    F3(0x3D),
    F4(0x3E),
    F5(0x3F),
    F6(0x40),
    F7(0x41),
    F8(0x42),
    F9(0x43),
    F10(0x44),
    NUM_LOCK(0x45),
    SCROLL_LOCK(0x46),
    KEYPAD_7(0x47),
    KEYPAD_8(0x48),
    KEYPAD_9(0x49),
    KEYPAD_MINUS(0x4A),
    KEYPAD_4(0x4B),
    KEYPAD_5(0x4C),
    KEYPAD_6(0x4D),
    KEYPAD_PLUS(0x4E),
    KEYPAD_1(0x4F),
    KEYPAD_2(0x50),
    KEYPAD_3(0x51),
    KEYPAD_0(0x52),
    KEYPAD_PERIOD(0x53),
    SYSRQ(0x54),
    /** The extra key beside the left Shift of an ISO keyboard. */
    ISO_EXTRA(0x56),
    F11(0x57),
    F12(0x58),
    KANA(0x70),
    RO(0x73),
    HENKAN(0x79),
    MUHENKAN(0x7B),
    YEN(0x7D),
    KEYPAD_ENTER(0xE01C),
    RIGHT_CTRL(0xE01D),
    KEYPAD_DIVIDE(0xE035),
    PRINT_SCREEN(0xE037),
    RIGHT_ALT(0xE038),
    /** What Pause sends while Ctrl is held. */
    BREAK(0xE046),
    HOME(0xE047),
    UP(0xE048),
    PAGE_UP(0xE049),
    LEFT(0xE04B),
    RIGHT(0xE04D),
    END(0xE04F),
    DOWN(0xE050),
    PAGE_DOWN(0xE051),
    INSERT(0xE052),
    DELETE(0xE053),
    LEFT_WINDOWS(0xE05B),
    RIGHT_WINDOWS(0xE05C),
    MENU(0xE05D),
    PAUSE(0xE11D45);

    private static final int RELEASED = 0x80;

    private final int scanCode;

    Key(int scanCode) {
        this.scanCode = scanCode;
    }

    public static Optional<Key> withScanCode(int scanCode) {
        return Arrays.stream(values()).filter(key -> key.scanCode == scanCode).findFirst();
    }

    /** The make code, any prefix included: 0x1E for A, 0xE048 for Up. */
    public int scanCode() {
        return scanCode;
    }

    public boolean isExtended() {
        return scanCode > 0xFF;
    }

    /** What the keyboard sends when the key goes down or comes up. */
    byte[] bytes(boolean down) {
        int released = down ? 0 : RELEASED;
        byte last = (byte) (scanCode | released);
        if (this == PAUSE) {
            return new byte[] {(byte) (scanCode >> 16), (byte) (scanCode >> 8 | released), last};
        }
        return isExtended() ? new byte[] {(byte) (scanCode >> 8), last} : new byte[] {last};
    }
}
