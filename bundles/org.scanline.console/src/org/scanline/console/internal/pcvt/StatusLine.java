package org.scanline.console.internal.pcvt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.scanline.console.internal.Timer;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.terminal.pcvt.HpLabels;

/** Keeps the figures below the text of HP mode up to date: the cursor's position, the load and the last scan codes. */
final class StatusLine {
    private static final int DELAY_MILLIS = 100;
    private static final int KEYS_COLUMN = 50;
    private static final int KEYS_WIDTH = 24;
    private static final Path LOAD_AVERAGES = Path.of("/proc/loadavg");

    private final Pcvt driver;
    private final Timer timer;
    private String keys = " ".repeat(KEYS_WIDTH);

    StatusLine(Pcvt driver) {
        this.driver = driver;
        timer = driver.machine().timer(this::refresh);
    }

    /** Asks for a refresh soon, so that a flood of output costs only a few. */
    void invalidate() {
        if (driver.displayed().isHpMode() && !timer.isRunning()) {
            timer.start(DELAY_MILLIS);
        }
    }

    void showKey(KeyEvent event) {
        if (driver.has(Option.PCVT_SHOWKEYS)) {
            String all = keys + HexFormat.of().withPrefix(" ").formatHex(event.bytes());
            keys = all.substring(all.length() - KEYS_WIDTH);
            driver.screen(0).terminal().labels().showStatus(KEYS_COLUMN, keys);
        }
    }

    private void refresh() {
        HpLabels labels = driver.displayed().terminal().labels();
        labels.showCursorPosition();
        if (driver.frontScreen() == 0) {
            double[] load = loadAverages();
            labels.showLoad(load[0], load[1], load[2]);
        }
    }

    /** Those of the machine that runs the model, where it tells them. */
    private static double[] loadAverages() {
        try {
            return Arrays.copyOf(
                    Stream.of(Files.readString(LOAD_AVERAGES).split(" "))
                            .limit(3)
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    3);
        } catch (IOException | NumberFormatException unknown) {
            return new double[3];
        }
    }
}
