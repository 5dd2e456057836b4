package org.scanline.benchmarks;

import java.awt.Point;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.scanline.product.rig.Checkout;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** Times a pencil stroke from the key press to the preview's pixel in the X server's memory. */
final class StrokeDelay {
    private static final int WARM_UPS = 100;
    private static final int STROKES = 200;
    private static final int PAUSE_MILLIS = 60;
    private static final long POLL_NANOS = 200_000;
    private static final long LIMIT_NANOS = 10_000_000_000L;

    private StrokeDelay() {}

    static double percentile95(Desktop desktop, User user, Path sample) throws Exception {
        Path script = Checkout.THIS.script();
        Path font = Files.copy(sample, user.home().resolve(sample.getFileName()));
        Workbench workbench = Workbench.ofScanline(desktop, user, script);
        workbench.activate(user, script, font);
        workbench.enterInPreview("yes AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA | head -5");
        workbench.activate(user, script, font);
        desktop.press("A", "Return", "Home");
        int offset = offsetOfPencilInPreview(desktop, workbench.awaitPreview());

        Process keyboard = desktop.xdotool("-").start();
        try (FileChannel file = FileChannel.open(desktop.frameBuffer());
                Writer keys = keyboard.outputWriter()) {
            ByteBuffer screen = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            double[] millis = new double[WARM_UPS + STROKES];
            for (int stroke = 0; stroke < millis.length; stroke++) {
                millis[stroke] = time(keys, screen, screen.limit() - offset);
                Thread.sleep(PAUSE_MILLIS);
            }
            Arrays.sort(millis, WARM_UPS, millis.length);
            return millis[WARM_UPS + STROKES * 95 / 100];
        }
    }

    /** Makes one stroke to see where it lands, and gives that pixel's distance in bytes from the screen's end. */
    private static int offsetOfPencilInPreview(Desktop desktop, Point preview) throws Exception {
        Thread.sleep(2000);
        Picture before = desktop.screen();
        desktop.press("space");
        Thread.sleep(2000);
        Picture after = desktop.screen();
        for (int pixel = 0; pixel < before.pixels().length; pixel++) {
            boolean inPreview = pixel % before.width() >= preview.x;
            if (inPreview && before.pixels()[pixel] == 0 && after.pixels()[pixel] != 0) {
                return (before.pixels().length - pixel) * Integer.BYTES;
            }
        }
        throw new IllegalStateException("the stroke did not reach the preview");
    }

    private static double time(Writer keys, ByteBuffer screen, int position) throws Exception {
        int before = screen.getInt(position);
        long start = System.nanoTime();
        keys.append("key --delay 0 space\n").flush();
        while (screen.getInt(position) == before) {
            if (System.nanoTime() - start > LIMIT_NANOS) {
                throw new IllegalStateException("the preview did not follow a stroke");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
