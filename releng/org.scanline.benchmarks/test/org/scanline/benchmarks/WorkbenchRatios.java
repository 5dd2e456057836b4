package org.scanline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.scanline.product.rig.Checkout;
import org.scanline.product.rig.ConsoleLine;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** The packaged workbench from outside: its start, its idling, and the delay of a pencil stroke. */
final class WorkbenchRatios {
    private static final int STARTS = 3;
    private static final Duration SETTLING = Duration.ofSeconds(15);
    private static final Duration IDLING = Duration.ofSeconds(20);
    private static final double FRAME_MILLIS = 1000.0 / 60;

    private interface Session {
        double run(Desktop desktop, User user) throws Exception;
    }

    private WorkbenchRatios() {}

    static void measure() throws Exception {
        double ours = medianOfStarts(WorkbenchRatios::startScanline);
        double bare = medianOfStarts(WorkbenchRatios::startPlainIde);
        Goal.atMost(1.5).report("Start to a drawn preview, against a bare platform's window", ours, bare, "ms");

        double busy = inSession(newUser(), WorkbenchRatios::idle);
        Goal.atMost(0.01).report("Processor time when idle, against the time", busy, IDLING.toMillis(), "ms");

        for (Path font : new Path[] {Samples.SMALL_FONT, Samples.UNIFONT}) {
            double delay = inSession(newUser(), (desktop, user) -> StrokeDelay.percentile95(desktop, user, font));
            Goal.atMost(1)
                    .report("Key to pixel in " + font.getFileName() + ", against a frame", delay, FRAME_MILLIS, "ms");
        }
    }

    /** The first start, which fills the caches, is left out for both. */
    private static double medianOfStarts(Session start) throws Exception {
        User user = newUser();
        inSession(user, start);
        double[] times = new double[STARTS];
        for (int run = 0; run < STARTS; run++) {
            times[run] = inSession(user, start);
        }
        Arrays.sort(times);
        return times[STARTS / 2];
    }

    private static double startScanline(Desktop desktop, User user) throws Exception {
        long start = System.nanoTime();
        Workbench workbench = Workbench.ofScanline(desktop, user, Checkout.THIS.script());
        workbench.awaitPreview();
        double millis = (System.nanoTime() - start) / 1e6;
        workbench.exit();
        return millis;
    }

    private static double startPlainIde(Desktop desktop, User user) throws Exception {
        Path workspace = user.home().resolve("bare");
        long start = System.nanoTime();
        Process ide = desktop.start(new Installation(Checkout.THIS.plainIde()).platform(user, "-data", workspace));
        desktop.awaitWindow("bare");
        double millis = (System.nanoTime() - start) / 1e6;
        new Workbench(desktop, ide, workspace).exit();
        return millis;
    }

    private static double idle(Desktop desktop, User user) throws Exception {
        Workbench workbench = Workbench.ofScanline(desktop, user, Checkout.THIS.script());
        workbench.enterInPreview("echo A");
        desktop.await("the shell's answer", ConsoleLine.of("A", user, Checkout.THIS.script()));
        Thread.sleep(SETTLING.toMillis());
        long before = processorMillis(workbench.process());
        Thread.sleep(IDLING.toMillis());
        return processorMillis(workbench.process()) - before;
    }

    private static long processorMillis(Process script) {
        return script.descendants()
                .flatMap(child -> child.info().totalCpuDuration().stream())
                .mapToLong(Duration::toMillis)
                .sum();
    }

    private static User newUser() throws Exception {
        return User.current(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "user"));
    }

    private static double inSession(User user, Session session) throws Exception {
        Desktop desktop = new Desktop();
        desktop.open("benchmark");
        try {
            return session.run(desktop, user);
        } finally {
            desktop.close();
        }
    }
}
