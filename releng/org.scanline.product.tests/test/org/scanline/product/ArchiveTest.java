package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.ConsoleLine;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

final class ArchiveTest {
    @RegisterExtension
    final Desktop desktop = new Desktop();

    @Test
    void runsFromAReadOnlyFolderWithASpaceForAUserWhoIsNotRoot(@TempDir Path folder) throws Exception {
        Installation scanline = Installation.unpackScanline(folder.resolve("program files"));
        User owner = User.current(folder);
        owner.run("chmod", "-R", "a+rX,a-w", scanline.folder());
        String contents = owner.run("ls", "-lR", scanline.folder());
        User user = User.unprivileged(folder);

        Picture answer = ConsoleLine.of("42", user, scanline.script());
        Workbench workbench = Workbench.ofScanline(desktop, user, scanline.script());
        workbench.enterInPreview("expr 40 + 2");

        desktop.await("the shell's answer", answer);
        workbench.assertNothingLogged();
        assertEquals(contents, owner.run("ls", "-lR", scanline.folder()));
    }
}
