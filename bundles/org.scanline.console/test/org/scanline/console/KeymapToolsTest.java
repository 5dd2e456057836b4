package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapSystem;

class KeymapToolsTest {
    private static final String KEYCAP = "us:de:\nswapped|qwertz:K22=z:K46=y:\numlaut:K27=\\374:tc=swapped:\n";

    @TempDir
    Path folder;

    @Test
    void kconLoadsAnEntryOfTheDatabaseBesideTheConfiguration() throws Exception {
        Files.writeString(folder.resolve("keycap.pcvt"), KEYCAP);
        Rig rig = rig("driver=pcvt");
        assertEquals(0, rig.run("kcon -m umlaut").status());
        assertEquals("zü", rig.press(Key.Y).press(Key.LEFT_BRACKET).typed());
        assertTrue(rig.run("kcon -l").text().contains("! 022 ASCII     z "));
        rig.run("kcon -m us");
        assertEquals("y[", rig.press(Key.Y).press(Key.LEFT_BRACKET).typed());
    }

    @Test
    void kconSaysWhatIsMissing() throws Exception {
        assertTrue(rig("driver=pcvt").run("kcon -m de").errors().contains("no keycap database"));
        Files.writeString(folder.resolve("keycap.pcvt"), KEYCAP);
        ToolResult result = rig("driver=pcvt").run("kcon -m qwerts");
        assertEquals(1, result.status());
        assertTrue(result.errors().contains("did you mean 'qwertz'?"), result.errors());
    }

    @Test
    void aConfigurationPicksAnEntryAndKconAnother() throws Exception {
        Path file = Files.writeString(folder.resolve("mine.keycap"), KEYCAP);
        Rig rig = rig("driver=pcvt", "keymap=" + file, "pcvt.keymap_entry=qwertz");
        assertEquals("z[", rig.press(Key.Y).press(Key.LEFT_BRACKET).typed());
        rig.run("kcon -m umlaut");
        assertEquals("ü", rig.press(Key.LEFT_BRACKET).typed());
    }

    @Test
    void eachDriverTypesAnotherSystemsKeymapInItsOwnCodePage() throws Exception {
        String kbd = "keymap=" + german(KeymapSystem.SYSCONS, "de.kbd");
        String keycap = "keymap=" + german(KeymapSystem.PCVT, "de.keycap");
        assertEquals("\201@", umlautAndAt(rig("driver=pcvt", kbd)));
        assertEquals("ü@", umlautAndAt(rig("driver=pcvt", "pcvt.mode=vt220", kbd)));
        assertEquals("\201@", umlautAndAt(rig("driver=syscons", keycap)));
        assertEquals("\303\274@", umlautAndAt(rig("driver=linux", keycap)));
        assertEquals("\303\274@", umlautAndAt(rig("driver=linux", kbd)));
    }

    @Test
    void kbdcontrolLoadsWhatItDumps() throws Exception {
        german(KeymapSystem.SYSCONS, "de.kbd");
        Rig rig = rig();
        rig.run("kbdcontrol -l de");
        assertEquals("ü@", umlautAndAt(rig));
        for (String dump : List.of("kbdcontrol -d", "kbdcontrol -x -d")) {
            Files.writeString(folder.resolve("dumped.kbd"), rig.run(dump).text());
            Rig other = rig();
            other.run("kbdcontrol -l dumped");
            assertEquals(rig.run(dump).text(), other.run(dump).text());
            assertEquals("é", other.press(Key.EQUALS).press(Key.E).typed());
        }
    }

    @Test
    void kbdcontrolPrintsInitialisersWithoutLoading() throws Exception {
        german(KeymapSystem.SYSCONS, "de.kbd");
        Rig rig = rig();
        String text = rig.run("kbdcontrol -L de.kbd").text();
        assertTrue(text.contains("keymap_de_kbd = { 0x6d, {") && text.contains("accentmap_de_kbd = { 3, {"), text);
        assertTrue(text.contains("/*15*/{{  'z',  'Z', 0x1A, 0x1A,  'z',  'Z', 0x1A, 0x1A, }, 0x00,0x01 },"), text);
        assertEquals("y", rig.press(Key.Y).typed());
    }

    @Test
    void kbdcontrolLoadsNothingOfABrokenKeymap() throws Exception {
        Files.writeString(folder.resolve("bad.kbd"), "021 'z' 'Z' sub sub 'z' 'Z' sub sub C\n022 'u' C\n");
        Rig rig = rig();
        ToolResult result = rig.run("kbdcontrol -l bad");
        assertEquals(1, result.status());
        assertTrue(result.errors().contains("bad.kbd:2:9: error"), result.errors());
        assertEquals("y", rig.press(Key.Y).typed());
    }

    private static String umlautAndAt(Rig rig) {
        return rig.press(Key.LEFT_BRACKET).press(Key.RIGHT_ALT, Key.Q).typed();
    }

    private Path german(KeymapSystem system, String name) throws IOException {
        return Files.writeString(
                folder.resolve(name), BuiltInLayout.GERMAN.keymap(system).text());
    }

    private Rig rig(String... settings) throws FormatException {
        return new Rig(Setup.load(Rig.configuration(settings).at(folder.resolve("test.console"))));
    }
}
