package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.Checkout;
import org.scanline.product.rig.ConsoleLine;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** Installs into an IDE that has no Scanline, opens a file there, and finds its effect in the preview. */
final class UpdateSiteTest {
    private static final List<String> EDITORS = List.of("font", "keymap", "palette");
    private static final int STROKE_LENGTH = 8;

    @RegisterExtension
    final Desktop desktop = new Desktop();

    private User user;
    private Installation ide;
    private Workbench workbench;

    @BeforeEach
    void copyIde(@TempDir Path folder) throws Exception {
        user = User.current(folder);
        ide = Installation.copyPlainIde(folder.resolve("eclipse"));
        assertEquals(List.of(), installedEditors());
    }

    @AfterEach
    void nothingWasLogged() throws Exception {
        if (workbench != null) {
            workbench.assertNothingLogged();
        }
    }

    @Test
    void theFontFeatureWorksAlone() throws Exception {
        installAndStart("font");
        user.run(Checkout.THIS.script(), "convert", "--to", "psf", "-o", "mine.psf", fontWithStroke());

        workbench.open(user.home().resolve("mine.psf"));

        assertEquals(List.of("font"), installedEditors());
        workbench.askUntilAnswered("echo A", diagonalStroke());
    }

    @Test
    void theKeymapFeatureWorksAlone() throws Exception {
        installAndStart("keymap");
        String us = user.run(Checkout.THIS.script(), "render", "--run", "kbdcontrol -d", "--format", "text", "-");

        workbench.open(Files.writeString(user.home().resolve("mine.kbd"), us.replace("'q'", "'z'")));

        assertEquals(List.of("keymap"), installedEditors());
        workbench.askUntilAnswered("echo q", line("z"));
    }

    @Test
    void thePaletteFeatureWorksAlone() throws Exception {
        installAndStart("palette");
        String orangeText = "#000000\n".repeat(7) + "#FF5500\n" + "#FFFFFF\n".repeat(8);

        workbench.open(Files.writeString(user.home().resolve("mine.vtrgb"), orangeText));

        assertEquals(List.of("palette"), installedEditors());
        workbench.askUntilAnswered("echo A", line("A").recoloured(ConsoleLine.TEXT_GREY, 0xFF5500));
    }

    @Test
    void allFeaturesWorkTogether() throws Exception {
        installAndStart("font", "keymap", "palette", "console");
        String configuration = "font = '" + fontWithStroke().getFileName() + "'\n";

        workbench.open(Files.writeString(user.home().resolve("mine.console"), configuration));

        assertEquals(EDITORS, installedEditors());
        workbench.askUntilAnswered("echo A", diagonalStroke());
    }

    private void installAndStart(String... features) throws Exception {
        ide.install(user, Checkout.THIS.updateSite(), List.of(features));
        workbench = Workbench.ofIde(desktop, user, ide);
    }

    private List<String> installedEditors() throws Exception {
        Map<String, String> bundles = ide.bundles();
        return EDITORS.stream()
                .filter(name -> bundles.containsKey("org.scanline." + name + ".ui"))
                .toList();
    }

    private Picture line(String text) throws Exception {
        return ConsoleLine.of(text, user, Checkout.THIS.script());
    }

    private Picture diagonalStroke() throws Exception {
        Picture line = line(" ");
        for (int step = 0; step < STROKE_LENGTH; step++) {
            line = line.with(step, step, ConsoleLine.TEXT_GREY);
        }
        return line;
    }

    /** A raw font whose only ink is a diagonal stroke in place of A. */
    private Path fontWithStroke() throws Exception {
        byte[] glyphs = new byte[256 * 16];
        for (int step = 0; step < STROKE_LENGTH; step++) {
            glyphs['A' * 16 + step] = (byte) (0x80 >> step);
        }
        return Files.write(user.home().resolve("stroke-8x16.fnt"), glyphs);
    }
}
