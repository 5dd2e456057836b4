package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.ConsoleLine;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.Patience;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** The first start of the packaged product, from the keyboard and by the pixels on the screen. */
final class LiveEditingTest {
    private static final int FIRST_ROW_OF_A = 'A' * 16;

    @RegisterExtension
    final Desktop desktop = new Desktop();

    private User user;
    private Path script;
    private Workbench workbench;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        user = User.current(folder);
        script = Installation.unpackScanline(folder).script();
        workbench = Workbench.ofScanline(desktop, user, script);
    }

    @AfterEach
    void nothingWasLogged() throws Exception {
        workbench.assertNothingLogged();
    }

    @Test
    void aPixelShowsInTheShellAndIsUndoneRedoneAndSaved() throws Exception {
        Picture plain = ConsoleLine.of("A", user, script);
        Picture edited = plain.with(0, 0, ConsoleLine.TEXT_GREY);
        workbench.enterInPreview("echo A");
        desktop.await("the shell's answer", plain);

        Path font = workbench.sampleFile(".fnt");
        byte[] before = Files.readAllBytes(font);
        workbench.activate(user, script, font);
        desktop.press("A", "Return", "Home", "space");
        desktop.await("the new pixel", edited);
        desktop.press("ctrl+z");
        desktop.await("the undone pixel", plain);
        desktop.press("ctrl+shift+z");
        desktop.await("the redone pixel", edited);
        assertArrayEquals(before, Files.readAllBytes(font));

        desktop.press("ctrl+s");
        Patience.until("the save", () -> !Arrays.equals(before, Files.readAllBytes(font)));
        byte[] expected = before.clone();
        expected[FIRST_ROW_OF_A] |= (byte) 0x80;
        assertArrayEquals(expected, Files.readAllBytes(font));
    }

    @Test
    void aRemappedKeyTypesItsNewCharacterInTheShellBeforeItIsSaved() throws Exception {
        workbench.awaitPreview();
        Path keymap = workbench.sampleFile(".kbd");
        byte[] before = Files.readAllBytes(keymap);
        workbench.activate(user, script, keymap);

        desktop.press("q", "Return", "7", "Return");
        desktop.awaitWindow("*" + keymap.getFileName());
        workbench.enterInPreview("echo q");

        desktop.await("the new character", ConsoleLine.of("7", user, script));
        assertArrayEquals(before, Files.readAllBytes(keymap));
    }
}
