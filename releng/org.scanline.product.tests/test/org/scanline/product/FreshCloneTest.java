package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.Checkout;
import org.scanline.product.rig.ConsoleLine;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** Builds the last commit once more, which also gives a newer build to update to. That takes minutes. */
@EnabledIfEnvironmentVariable(named = "SCANLINE_TEST_CLONE", matches = "1")
final class FreshCloneTest {
    private static Checkout clone;
    private static Path script;

    @RegisterExtension
    final Desktop desktop = new Desktop();

    @BeforeAll
    static void cloneAndBuild(@TempDir Path folder) throws Exception {
        clone = new Checkout(folder.resolve("fresh clone"));
        script = clone.root().resolve("scanline");
        String url = Checkout.THIS.root().toUri().toString();
        User.succeed(new ProcessBuilder("git", "clone", url, clone.root().toString()));
        // In this process's own home, where Maven has its downloads already.
        User.succeed(new ProcessBuilder(script.toString(), "--version"));
    }

    @Test
    void theScriptRunsTheCommandLineAndTheWorkbench(@TempDir Path folder) throws Exception {
        User user = User.current(folder);

        assertEquals("Scanline 1.0.0\n", user.run(script, "--version"));
        assertWorks(user, script);
    }

    @Test
    void anOlderBuildUpdatesToIt(@TempDir Path folder) throws Exception {
        User user = User.current(folder);
        Installation scanline = Installation.unpackScanline(folder);
        String older = scanline.bundles().get("org.scanline.font");
        user.run(scanline.script(), "--version");

        scanline.updateScanline(user, clone.updateSite());

        String newer = scanline.bundles().get("org.scanline.font");
        assertTrue(newer.compareTo(older) > 0, older + " became " + newer);
        assertWorks(user, scanline.script());
    }

    private void assertWorks(User user, Path start) throws Exception {
        Picture answer = ConsoleLine.of("42", user, start);
        Workbench workbench = Workbench.ofScanline(desktop, user, start);
        workbench.enterInPreview("expr 40 + 2");
        desktop.await("the shell's answer", answer);
        workbench.assertNothingLogged();
    }
}
