package org.scanline.console.internal.syscons;

import org.scanline.console.internal.Timer;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.hardware.Tone;

/** The bell: a tone, or flashes of the screen. */
final class Bell {
    static final int DIVISOR = 800;
    static final int DURATION = 5;
    static final int MILLIS_PER_UNIT = 10;

    private static final int FLASH_MILLIS = 100;

    private final Syscons sc;
    private final Timer timer;
    private int type;

    /** Flashes and the pauses between them that are still to end; an odd number is a flash. */
    private int phases;

    Bell(Syscons sc) {
        this.sc = sc;
        this.timer = sc.machine.timer(this::endPhase);
    }

    void setType(int newType) {
        type = newType;
    }

    boolean isFlashing() {
        return phases > 0;
    }

    boolean isScreenSwapped() {
        return phases % 2 == 1;
    }

    /** The driver's own complaints ignore the terminal's pitch. */
    void ringDefault() {
        ring(sc.front(), DIVISOR, DURATION * MILLIS_PER_UNIT);
    }

    void ring(VirtualTerminal from, int divisor, int millis) {
        boolean inFront = from.isInFront();
        if (!inFront && (type & TerminalRequests.CONS_QUIET_BELL) != 0) {
            return;
        }
        if ((type & TerminalRequests.CONS_VISUAL_BELL) == 0) {
            sc.machine.bell(Tone.ofDivisor(inFront ? divisor : 2 * divisor, millis));
        } else if (!isFlashing()) {
            phases = inFront ? 1 : 3;
            timer.start(FLASH_MILLIS);
        }
    }

    private void endPhase() {
        phases--;
        if (isFlashing()) {
            timer.start(FLASH_MILLIS);
        } else {
            sc.switcher.resume();
        }
    }
}
