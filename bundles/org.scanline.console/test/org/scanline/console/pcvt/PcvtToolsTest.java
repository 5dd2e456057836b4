package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.keyboard.Key;

class PcvtToolsTest {
    @Test
    void sconListsTheScreen() throws FormatException {
        assertEquals("""
                Video Adaptor Type           = VGA - Video Graphics Adaptor/Array
                 VGA Chipset Manufacturer    = Tseng Labs
                 VGA Chipset Type            = ET4000
                 Support for 132 Column Mode = Yes
                Display Monitor Type         = Color Monitor
                Number of Downloadable Fonts = 8
                Number of Virtual Screens    = 8
                Info Request Screen Number   = 0
                Current Displayed Screen     = 0
                Terminal Emulation Mode      = VT220
                Lines                        = 25
                Force 24 Lines               = No
                """, new Bench().run("scon"));
        assertEquals("MDA\n", new Bench("adapter=hercules").run("scon -m -a"));
    }

    @Test
    void sconSetsListsAndRestoresThePalette() throws FormatException {
        Bench bench = new Bench();
        String standard = bench.run("scon -p list");
        assertTrue(
                standard.contains("\n    6     42     42      0\n    7     42     42     42  lightgray\n"), standard);
        bench.run("scon -p 255,1,2,3 -p Blue:0,0,63");
        assertTrue(bench.run("scon -p list").endsWith("  255      1      2      3\n\n"));
        bench.run("scon -p default");
        assertEquals(standard, bench.run("scon -p list"));
    }

    @Test
    void eachToolHasItsOwnExitStatuses() throws FormatException {
        Bench bench = new Bench();
        Map.ofEntries(
                        Map.entry("scon -H -V", 1),
                        Map.entry("scon -f maybe", 1),
                        Map.entry("scon -d /dev/ttyC9", 1),
                        Map.entry("scon -p list -p default", 2),
                        Map.entry("scon -s 33", 0),
                        Map.entry("kcon", 1),
                        Map.entry("kcon -r 32", 1),
                        Map.entry("loadfont -c 8 -f x", 2),
                        Map.entry("loadfont -c 1 -f x", 1),
                        Map.entry("cursor -s 1", 1),
                        Map.entry("mcon /dev/ttyC8", 2),
                        Map.entry("mcon /dev/ttyC0", 1),
                        Map.entry("vt220keys F5 x", 1),
                        Map.entry("ispcvt -x", 5),
                        Map.entry("ispcvt", 0))
                .forEach((line, status) -> assertEquals(status, bench.status(line), line));
    }

    @Test
    void kconListsTheMapAndSetsTheRepeat() throws FormatException {
        Bench bench = new Bench();
        List<String> lines = bench.run("kcon -l").lines().toList();
        assertEquals("S Key KeyType   Normal          Shift           Control        ", lines.get(0));
        assertTrue(lines.containsAll(List.of(
                "- 015 ASCII     0x7F            0x08            0x7F            ",
                "- 062 ALT/META  ",
                "- 075 FUNCTION  ESC [2~         ESC [2~         ESC [2~         ",
                "- 112 FUNCTION  Function()      Function()      Function()      ")));
        assertTrue(bench.run("kcon -lop").contains("\\033 [2~"));
        bench.run("kcon -d 3");
        assertTrue(bench.run("kcon -s").matches("(?s).*\\[ 1000 ].*\\[ 10.0 ].*"));
    }

    @Test
    void loadfontPairsAHighFontWithTheLowOne(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("mine.816"), new byte[4096]);
        Bench bench =
                new Bench(Setup.load(Bench.configuration("pcvt.mode=vt220").at(folder.resolve("a.console"))));
        assertTrue(bench.run("loadfont").contains(" 0  Loaded  25        16            400\n 1  Empty\n"));
        bench.run("loadfont -c 1 -f mine.816");
        bench.write("\300");
        assertEquals("\u00C0", bench.rig.row(0));
        assertEquals(1, (int) bench.rig.adapter(adapter -> adapter.look(0, 0).fontSlot()));
    }

    @Test
    void cursorIsClampedToTheCell() throws FormatException {
        Bench bench = new Bench("pcvt.chipset=trident");
        bench.run("cursor -s 0 -e 99");
        assertEquals(Cursor.blinking(0, 0, 1, 15), bench.rig.adapter(Adapter::cursor));
    }

    @Test
    void vt220keysProgramsTheShiftedFunctionKeys() throws FormatException {
        Bench bench = new Bench();
        assertEquals("\033[62;1\"p\033P0;1|\033\\\033P1;1|17/6c73e9\033\\", bench.run("vt220keys -c f6 ls\u00E9"));
        assertEquals("ls\351", bench.chord(Key.LEFT_SHIFT, Key.F6));
    }

    @Test
    void mconAndIspcvtShowTheKernelsSettings() throws FormatException {
        Bench bench = new Bench("options.PCVT_EMU_MOUSE=true");
        bench.run("mcon -l kp. -m space -a 100 /dev/pcvtmouse");
        assertEquals("""
                Current mouse emulator definitions:
                left button: kp.
                middle button: space
                right button: f3
                acceleration limit: 100 msec
                sticky buttons: no
                """, bench.run("mcon /dev/ttyC8"));
        assertTrue(bench.run("ispcvt -c").endsWith("Compile options  = 0x02100F52\n"));
        assertTrue(bench.run("ispcvt -cv").contains("PCVT_EMU_MOUSE       = ON"));
    }
}
