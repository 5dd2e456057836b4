package org.scanline.terminal.pcvt;

import java.nio.charset.StandardCharsets;

/** The answers that pcvt gives to a program's questions. */
final class Reports {

    private static final int OPERATING_STATUS = 5;
    private static final int CURSOR_POSITION = 6;
    private static final int PRINTER = 15;
    private static final int USER_KEY_LOCK = 25;
    private static final int KEYBOARD_LANGUAGE = 26;

    private Reports() {}

    static void identity(PcvtHost host) {
        send(host, "?62;1;2;6;7;8;9c");
    }

    static void lineSettings(PcvtHost host) {
        send(host, "3;1;1;120;120;1;0x");
    }

    static void status(PcvtHost host, int subject, Page page) {
        switch (subject) {
            case OPERATING_STATUS -> send(host, "0n");
            case CURSOR_POSITION -> send(host, number(page.row() + 1) + ";" + number(page.column() + 1) + "R");
            case PRINTER -> send(host, "?13n");
            case USER_KEY_LOCK -> send(host, "?21n");
            case KEYBOARD_LANGUAGE -> send(host, "?27;1n");
            default -> {
                // No answer.
            }
        }
    }

    /** The driver's own decimal: 10 loses its tens, and from 100 on they run past the digit 9. */
    private static String number(int value) {
        String tens = value > 10 ? Character.toString('0' + value / 10) : "";
        return tens + value % 10;
    }

    private static void send(PcvtHost host, String afterIntroducer) {
        host.reply(("\033[" + afterIntroducer).getBytes(StandardCharsets.US_ASCII));
    }
}
