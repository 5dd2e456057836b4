package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scanline.console.syscons.Ioctls.ask;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.MouseEvent;
import org.scanline.console.Rig;
import org.scanline.formats.FormatException;

/** The kernel options that no test of a whole feature sets. */
class OptionsTest {
    @Test
    void reversedTextHasColoursOfItsOwnForProgramsAndForTheKernel() throws FormatException {
        Rig rig = Rig.with("options.SC_NORM_REV_ATTR=(FG_YELLOW|BG_RED)", "options.SC_KERNEL_CONS_REV_ATTR=0x1B");
        rig.write("\033[7ma").console.kernelMessage("\033[7mb");
        assertEquals(List.of(0x4E61, 0x1B62), List.of(rig.shown(0, 0), rig.shown(0, 1)));
    }

    @Test
    void builtInFontsDecideTheCharacterSet() throws FormatException {
        assertEquals(
                "аб",
                Rig.with("options.SC_DFLT_FONT=koi8-r").write("\u00C1\u00C2").row(0));
        assertEquals("ł", Rig.with("options.SC_DFLT_FONT=iso2").write("\u00B3").row(0));
    }

    @Test
    void thePointerBorrowsTheGlyphsThatTheOptionNames() throws Exception {
        Rig rig = Rig.with("options.SC_MOUSE_CHAR=3", "mouse=true");
        rig.console.mouse(MouseEvent.motion(90, 32));
        assertEquals(List.of(0x0703, 0x0706), List.of(rig.shown(2, 10), rig.shown(3, 11)));
        assertEquals(3, (int) ask(rig, 0, device -> device.mouse().pointerGlyph(-1)));
    }

    @Test
    void theEraseCharacterIsWhatBackspaceSends(@TempDir Path folder) throws IOException, FormatException {
        Path keymap = Files.writeString(folder.resolve("del.kbd"), "014 del del bs bs del del bs bs O\n");
        assertEquals('\b', Rig.with().console.eraseCharacter());
        assertEquals(0x7F, Rig.with("keymap=" + keymap).console.eraseCharacter());
    }
}
