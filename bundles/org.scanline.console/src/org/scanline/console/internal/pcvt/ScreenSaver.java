package org.scanline.console.internal.pcvt;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.Timer;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.terminal.Cells;

/** Blanks the picture after a time without keys or output, and may send a star wandering over it. */
final class ScreenSaver {
    private static final int FADE_MILLIS = 100;
    private static final int STAR_MILLIS = 1000;
    private static final int STAR_ENTRY = 7;
    private static final int[] STAR_COLOURS = {
        0xFFFFFF, 0x00FFAA, 0xFFFF00, 0xFF55FF, 0xAAFF00, 0xFFAA00, 0xFFAAAA, 0x55AAAA
    };

    private enum Phase {
        AWAKE,
        FADING,
        DARK
    }

    private final Timer timer;
    private final boolean star;
    private final BooleanSupplier paused;
    private final Random random = new Random();
    private Phase phase = Phase.AWAKE;
    private long idleMillis;
    private int starPlace;
    private int starColour;

    ScreenSaver(Machine machine, boolean star, BooleanSupplier paused) {
        this.timer = machine.timer(this::advance);
        this.star = star;
        this.paused = paused;
    }

    void setTimeout(int seconds) {
        idleMillis = seconds * 1000L;
        timer.stop();
        wake();
    }

    /** Restores the picture and starts the wait afresh. */
    void wake() {
        phase = Phase.AWAKE;
        if (idleMillis > 0) {
            timer.start(idleMillis);
        }
    }

    /** Changes the picture that the adapter has been given. */
    void cover(Adapter adapter) {
        boolean hasDac = adapter.type().hasDac();
        if (phase != Phase.AWAKE && hasDac) {
            adapter.dac().setRgb(0, 0);
        }
        if (phase == Phase.DARK) {
            char[] cells = adapter.cells();
            Arrays.fill(cells, Cells.of(' ', 0));
            adapter.setCursor(Cursor.HIDDEN);
            if (star) {
                cells[starPlace % cells.length] = Cells.of('*', STAR_ENTRY);
            }
            if (star && hasDac) {
                adapter.dac().setRgb(STAR_ENTRY, starColour);
            }
        }
    }

    private void advance() {
        if (paused.getAsBoolean()) {
            return;
        }
        if (phase == Phase.AWAKE) {
            phase = Phase.FADING;
            timer.start(FADE_MILLIS);
            return;
        }
        phase = Phase.DARK;
        if (star) {
            starPlace = random.nextInt(Integer.MAX_VALUE);
            starColour = STAR_COLOURS[random.nextInt(STAR_COLOURS.length)];
            timer.start(STAR_MILLIS);
        }
    }
}
