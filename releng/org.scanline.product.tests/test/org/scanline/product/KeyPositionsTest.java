package org.scanline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.product.rig.Desktop;
import org.scanline.product.rig.Installation;
import org.scanline.product.rig.Patience;
import org.scanline.product.rig.Picture;
import org.scanline.product.rig.User;
import org.scanline.product.rig.Workbench;

/** The keymap editor chooses a pressed key by its position, whatever the X server's layout is. */
final class KeyPositionsTest {
    /** The scan codes of Q, which is A in France, of Y, which is Z in Germany, of a dead key of each, and of ISO's own. */
    private static final List<Integer> PRESSED = List.of(0x10, 0x15, 0x0D, 0x1A, 0x56);

    private static final int X11_OFFSET = 8;

    /** The colour of the bar under a key that differs from the US layout. */
    private static final Picture DRAWN_KEYBOARD = Picture.black(8, 1).recoloured(0, 0x1A9E55);

    @RegisterExtension
    final Desktop desktop = new Desktop();

    @Test
    void theSameKeysAreChosenUnderEachLayout(@TempDir Path folder) throws Exception {
        User user = User.current(folder);
        Path script = Installation.unpackScanline(folder).script();
        Workbench workbench = Workbench.ofScanline(desktop, user, script);
        workbench.awaitPreview();

        for (String layout : List.of("us", "de", "fr")) {
            Path keymap = Files.writeString(folder.resolve(layout + ".kbd"), keymapWithSpacesOn(List.of()));
            desktop.setLayout(layout);
            desktop.start(user.program(script, keymap)).waitFor();
            desktop.await("the drawn keyboard", DRAWN_KEYBOARD);

            for (int scanCode : PRESSED) {
                desktop.press(String.valueOf(scanCode + X11_OFFSET), "Return", "space", "Return", "Escape");
            }
            desktop.press("ctrl+s");

            Patience.until("the save", () -> Files.readString(keymap).contains("' '"));
            assertEquals(keymapWithSpacesOn(PRESSED), Files.readString(keymap), layout);
            // The window takes no keys until it has finished saving.
            Patience.until("the editor to close", () -> {
                desktop.press("ctrl+w");
                return desktop.screen().find(DRAWN_KEYBOARD).isEmpty();
            });
        }
        workbench.assertNothingLogged();
    }

    private static String keymapWithSpacesOn(List<Integer> scanCodes) {
        return IntStream.rangeClosed(1, 0x58)
                .mapToObj(
                        key -> "%03d '%c'%s O\n".formatted(key, scanCodes.contains(key) ? ' ' : 'x', " nop".repeat(7)))
                .collect(Collectors.joining());
    }
}
