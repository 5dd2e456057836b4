package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Rig;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.keyboard.Key;

class ToolsTest {
    @TempDir
    Path folder;

    private Rig rig;

    @BeforeEach
    void start() throws FormatException {
        rig = new Rig(Setup.of(Configuration.DEFAULT.at(folder.resolve("test.console"))));
    }

    @Test
    void vidcontrolSetsColoursWithOrWithoutAMode() {
        assertEquals("", rig.run("vidcontrol -r red green yellow blue").text());
        assertEquals(List.of(0x1E61, 0x2462), List.of(rig.write("a\033[7mb").shown(0, 0), rig.shown(0, 1)));
        rig.run("vidcontrol VGA_90x30 green");
        assertEquals(new Size(90, 30), rig.console.size(0));
    }

    @Test
    void vidcontrolRollsBackAfterAnErrorWhichClearsTheScreen() {
        ToolResult result = rig.write("text").run("vidcontrol -b red 80x50 white grey");
        assertEquals(1, result.status());
        assertEquals("vidcontrol: bg color for text modes must be < 8\n", result.errors());
        assertEquals(Size.STANDARD, rig.console.size(0));
        assertEquals(0, (int) rig.adapter(Adapter::border));
        assertEquals("", rig.row(0));
    }

    @Test
    void messagesAreTheOriginals() {
        for (String line : """
                vidcontrol -c big|argument to -c must be normal, blink or destructive
                vidcontrol -f none|none: can't load font file
                vidcontrol -h 0|argument must be a positive number
                vidcontrol -h 99999|setting history buffer size: Invalid argument
                vidcontrol -l none|screenmap file not found
                vidcontrol -M 0xFB|setting mouse character: Invalid argument
                vidcontrol -s 17|console number out of range
                vidcontrol -s 5|switching vty: Invalid argument
                vidcontrol 132x30|invalid video mode name
                vidcontrol MODE_x|invalid video mode number
                vidcontrol MODE_99|obtaining new video mode parameters: Operation not supported by device
                vidcontrol VESA_800x600|activating raster display: Inappropriate ioctl for device
                vidcontrol -z|illegal option -- z
                kbdcontrol -f 97 x|function key number must be between 1 and 96
                kbdcontrol -f 1 abcdefghijklmnopq|function key string too long (17 > 16)
                kbdcontrol -l none|keymap file not found
                kbdcontrol -r|option requires an argument -- r
                """.lines().toList()) {
            String[] parts = line.split("\\|");
            assertEquals(
                    line.substring(0, 10) + ": " + parts[1],
                    rig.run(parts[0]).errors().lines().findFirst().orElse(""));
        }
        assertEquals(0, rig.run("kbdcontrol -l none").status());
        assertEquals(1, rig.run("kbdcontrol").status());
    }

    @Test
    void fontsAndMapsAreFoundByTheirShortNames() throws IOException {
        byte[] font = new byte[4096];
        font['A' * 16] = 0x55;
        Files.write(Files.createDirectory(folder.resolve("fonts")).resolve("iso-8x16.fnt"), font);
        byte[] map = new byte[256];
        Arrays.fill(map, (byte) 0xE9);
        Files.write(folder.resolve("e.scm"), map);
        assertEquals("", rig.run("vidcontrol -l e -f iso").text());
        assertEquals(0x55, (int) rig.adapter(adapter -> adapter.fonts().glyph(0, 'A', 1)[0]));
        assertEquals("é", rig.write("x").row(0));
        assertTrue(
                rig.run("vidcontrol -Lxd").text().startsWith(" 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n 10"));
        assertEquals(
                "vidcontrol: iso: bad font file\n",
                rig.run("vidcontrol -f 8x8 iso").errors());
    }

    @Test
    void dumpsAndListings() {
        rig.write("a\001b");
        assertEquals("a b\n" + " \n".repeat(24), rig.run("vidcontrol -P").text());
        assertTrue(rig.run("vidcontrol -p").text().startsWith("SCRSHOT_\001\002P\031a\007\001\007"));
        assertTrue(rig.run("vidcontrol -i mode")
                .text()
                .contains("\n 24 (0x018) 0x00000001 T 80x25           8x16  0xb8000 32k 32k 0x00000000 32k\n"));
        assertTrue(rig.run("vidcontrol -i adapter")
                .text()
                .startsWith("fb0:\n    vga0, type:VESA VGA (5), flags:0x700ff\n    initial mode:24,"));
        rig.run("vidcontrol show");
        assertTrue(rig.row(3).matches(" +1 blue +9 lightblue +1 BACKGROUND"), rig.row(3));
    }

    @Test
    void functionKeysAreSetAndRestored() {
        rig.run("kbdcontrol -f 1 ls -f 2 pwd");
        assertEquals("lspwd", rig.press(Key.F1).press(Key.F2).typed());
        rig.run("kbdcontrol -F");
        assertEquals("\033[M", rig.press(Key.F1).typed());
    }

    @Test
    void kbdcontrolDumpsTheKeymap() {
        String dump = rig.run("kbdcontrol -d").text();
        assertTrue(dump.contains("\n  030   'a'    'A'    soh    soh    'a'    'A'    soh    soh     C\n"));
        assertTrue(dump.contains("\n  059   fkey01 fkey13 fkey25 fkey37 scr01  scr11  scr01  scr11   O\n"));
        assertTrue(dump.contains(
                "\n  dtil  '~'  ( 'a' 227 ) ( 'A' 195 ) ( 'n' 241 ) ( 'N' 209 ) \n             ( 'o' 245 ) "));
    }
}
