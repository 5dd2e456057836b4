package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.formats.Packing;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.TextColour;

/** Imports systems as their administrators leave them. */
class ImportTest {
    @TempDir
    Path folder;

    private Projects projects;

    @BeforeEach
    void start() {
        projects = new Projects(folder);
    }

    @Test
    void dragonFly() throws Exception {
        projects.write(
                "m/usr/share/syscons/fonts/cp437-8x8.fnt",
                Packing.uuencoded("x").pack(new byte[2048]));
        projects.write(
                "m/usr/share/syscons/keymaps/german.iso.kbd",
                KeymapFormats.KBD,
                BuiltInLayout.GERMAN.keymap(KeymapSystem.SYSCONS));
        projects.write("m/etc/rc.conf", """
hostname="box"   # the name
keymap=us.iso
keymap="german.iso" font8x8='cp437-8x8'
font8x16="NO"; blanktime="NO"
keychange="1 ls 2 pwd"
vidhistory=300
allscreens_flags="-m on"
allscreens_flags="${allscreens_flags} -b blue VGA_80x50 lightgreen black"
""");

        Import imported = projects.read("m");

        assertEquals(List.of(), imported.warnings());
        assertSettings(
                imported,
                "target=dragonfly keymap=german.iso.kbd font=cp437-8x8.fnt blank_time=0 history=300 mouse=true size=80x50 colours.border=blue colours.foreground=lightgreen");
        Behaviour console = new Behaviour(projects.open(imported));
        assertEquals(List.of("z", "pwd"), List.of(console.press(Key.Y), console.press(Key.F2)));
    }

    @Test
    void freeBsdWithVt() throws Exception {
        projects.write("m/usr/share/vt/fonts/big.fnt", FontFormats.VFNT, BuiltInFonts.unicode(14));
        projects.write("m/etc/rc.conf", "allscreens_flags=\"-f 8x14 big\"\n");
        projects.write("m/boot/loader.conf", "zfs_load=\"YES\"\nkern.vt.color.1.rgb=\"10, 20, 30\"\n");

        Import imported = projects.read("m/etc");

        assertSettings(imported, "target=freebsd-vt font=big.fnt");
        assertEquals(0x0A141E, projects.open(imported).palette().orElseThrow().colour(TextColour.RED));
    }

    @Test
    void debianWithAStockFontAndGrub() throws Exception {
        projects.write(
                "m/usr/share/consolefonts/Lat15-Fixed14.psf.gz",
                FontFormats.PSF,
                BuiltInFonts.cp437(14).withTable());
        projects.write(
                "m/etc/default/console-setup",
                "CHARMAP=\"UTF-8\"\nCODESET=\"Lat15\"\nFONTFACE=\"Fixed\"\nFONTSIZE=\"8x14\"\nVIDEOMODE=\n");
        projects.write("m/etc/default/keyboard", "XKBMODEL=\"pc105\"\nXKBLAYOUT=\"de\"\n");
        projects.write(
                "m/etc/default/grub",
                "GRUB_DISTRIBUTOR=`lsb_release -i -s 2> /dev/null || echo Debian`\nGRUB_CMDLINE_LINUX_DEFAULT=\"quiet consoleblank=60 vt.default_red=1,2\"\n");

        Import imported = projects.read("m");

        assertSettings(imported, "target=linux font=Lat15-Fixed14.psf blank_time=60");
        assertWarned(imported, "keyboard:2:1: warning: 'de' is an XKB layout");
        Setup setup = projects.open(imported);
        assertEquals(0x020000, setup.palette().orElseThrow().colour(TextColour.RED));
        assertEquals("z", new Behaviour(setup).press(Key.Y));
    }

    @Test
    void systemdWithIncludesAndTheRunningKernel() throws Exception {
        projects.write("m/usr/share/kbd/keymaps/i386/include/base.inc", "keymaps 0-1\nkeycode 21 = z\n");
        projects.write("m/usr/share/kbd/keymaps/i386/qwertz/mine.map", "include \"base\"\nkeycode 44 = y\n");
        projects.write("m/usr/share/kbd/keymaps/atari/mine.map", "keymaps 0-1\nkeycode 21 = q\n");
        projects.write("m/etc/vconsole.conf", "KEYMAP=other\n");
        projects.write("m/proc/cmdline", "BOOT_IMAGE=(hd0,gpt2)/vmlinuz root=UUID=1 ro vconsole.keymap=mine\n");
        projects.write("m/sys/module/vt/parameters/default_grn", "9" + ",8".repeat(15) + "\n");

        Import imported = projects.read("m");

        assertEquals(List.of(), imported.warnings());
        Setup setup = projects.open(imported);
        assertEquals("z", new Behaviour(setup).press(Key.Y));
        assertEquals(0x000900, setup.palette().orElseThrow().colour(TextColour.BLACK));
    }

    @Test
    void netBsdWithARawFontAndABuiltInLayout() throws Exception {
        projects.write("m/usr/share/wscons/fonts/wide", new byte[256 * 2 * 22]);
        projects.write(
                "m/etc/wscons.conf",
                "screen 1 - vt100\nfont wide 12 22 ibm /usr/share/wscons/fonts/wide\nencoding de.nodead\n");

        Import imported = projects.read("m");

        assertWarned(imported, "wscons.conf:3:1: warning: Scanline does not have the layout 'de.nodead'");
        Setup setup = projects.open(imported);
        assertEquals(
                List.of(12, 0x84),
                List.of(setup.fonts().get(0).width(), setup.fonts().get(0).slotOf('ä')));
        assertEquals("z", new Behaviour(setup).press(Key.Y));
    }

    @Test
    void openBsdWithAnOverlay() throws Exception {
        projects.write("m/etc/kbdtype", "de\n");
        projects.write("m/etc/wsconsctl.conf", "display.vblank=on\nkeyboard.map+=\"keycode 30 = b B\" # swapped\n");

        Import imported = projects.read("m");

        assertEquals(TargetSystem.OPENBSD, imported.target());
        Behaviour console = new Behaviour(projects.open(imported));
        assertEquals("zb", console.press(Key.Y) + console.press(Key.A));
    }

    @Test
    void pcvtWithALoopAndAKernelConfiguration() throws Exception {
        Path script = projects.write("m/etc/rc.local", """
FONTS=/usr/share/misc/pcvtfonts
if [ -x /usr/sbin/loadfont ]; then
    /usr/sbin/loadfont -d /dev/ttyC0 -c0 -f$FONTS/vt220l.816 >/dev/null 2>&1
    /usr/sbin/loadfont -c1 -f $FONTS/vt220h.816
fi
for n in 0 1 2; do scon -d /dev/ttyC$n -s28 -H; done
cat <<END
scon -s 50
END
kcon -d 2 -r 5
""");
        Path kernel = projects.write(
                "GENERIC", "machine i386\noption INET\noption PCVT_META_ESC\noption \"PCVT_NSCREENS=4\"\n");

        Import imported = Import.of(List.of(script, kernel), Optional.empty(), Optional.empty());

        assertSettings(
                imported,
                "target=openbsd-pcvt size=80x28 pcvt.mode=hpvt pcvt.high_font=builtin options.PCVT_META_ESC=true options.PCVT_NSCREENS=4");
        assertEquals(List.of("kcon -d 2 -r 5"), imported.configuration().list(Setting.STARTUP));
    }

    @Test
    void whatCannotBeTakenIsWarnedOfAtItsLine() throws Exception {
        Path witness = folder.resolve("ran");
        projects.write("m/etc/rc.conf", "keymap=$(touch '" + witness + "')\nfont8x16=gone\ncursor=round\nsaver=star\n");

        Import imported = projects.read("m");

        assertFalse(Files.exists(witness));
        assertWarned(
                imported, "rc.conf:1:1: warning: 'keymap' is left out, because it depends on the output of a program");
        assertWarned(imported, "rc.conf:2:1: warning: cannot find the font 'gone'");
        assertWarned(imported, "rc.conf:3:1: warning: left out: 'cursor' cannot be 'round'");
        assertSettings(imported, "saver=star cursor=normal");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pathsAndLinksStayInsideTheRoot() throws Exception {
        projects.write("outside.fnt", new byte[4096]);
        projects.write("m/fonts/real.fnt", new byte[2048]);
        projects.write("m/etc/rc.conf", "font8x16=/../outside.fnt\nfont8x8=/link.fnt\n");
        Files.createSymbolicLink(folder.resolve("m/link.fnt"), Path.of("/fonts/real.fnt"));

        Import imported = projects.read("m");

        assertEquals(List.of("real.fnt"), imported.configuration().list(Setting.FONT));
        assertWarned(imported, "cannot find the font '/../outside.fnt'");
    }

    @Test
    void aFileFromWindowsReadsLikeAnyOther() throws Exception {
        projects.write("m/etc/rc.conf", "cursor=\"blink\"\r\n\r\nsaver=star".getBytes(UTF_16));

        assertSettings(projects.read("m/etc/rc.conf"), "cursor=blink saver=star");
    }

    @Test
    void refusalsNameTheirCause() throws Exception {
        projects.write("empty/notes", "hello\n");
        projects.write("open/rc.conf", "saver=star\ncursor=\"blink\n");
        projects.write("bomb/rc.conf", "a=0123456789\n" + "a=$a$a\n".repeat(40));

        assertRefused("empty", "found no console settings");
        assertRefused("empty/notes", "cannot tell which of a system's files this is");
        assertRefused("open", "rc.conf:2:1: error: the closing \" is missing");
        assertRefused("bomb", "expand to more than the limit");
    }

    @Test
    void aBrokenFileInAFolderDoesNotStopTheOthers() throws Exception {
        projects.write("m/etc/rc.conf", "saver=star\n");
        projects.write("m/etc/sysctl.conf", "; don't\n");

        Import imported = projects.read("m");

        assertSettings(imported, "saver=star");
        assertWarned(imported, "sysctl.conf:1:1: warning: the file is left out: the closing ' is missing");
    }

    @Test
    void noFileIsReplaced() throws Exception {
        projects.write("m/etc/rc.conf", "saver=star\n");
        Path own = projects.write("back/back.console", "# mine\n");

        assertThrows(FormatException.class, () -> projects.open(projects.read("m")));

        assertEquals("# mine\n", Files.readString(own));
    }

    @Test
    void damagedSettingsGiveAProjectOrARefusal() throws Exception {
        String[] pieces = ("keymap= font8x16= allscreens_flags= -f -g -r 80x50 \"\" '' $() ${} $a \\ \n \n ; << # scon"
                        + " loadfont -c -p font encoding FONT= KEYMAP= vt.color= options MAXCONS= .. / \0"
                        + " keyboard.map+= wsfontload setfont")
                .split(" ");
        Random random = new Random(7);
        int imported = 0;
        for (int round = 0; round < 160; round++) {
            for (String name : List.of(
                    "rc.conf",
                    "rc.local",
                    "wscons.conf",
                    "wsconsctl.conf",
                    "vconsole.conf",
                    "cmdline",
                    "kernel.conf")) {
                projects.write(
                        "m/" + name,
                        random.ints(5, 0, pieces.length)
                                        .mapToObj(at -> pieces[at] + (random.nextBoolean() ? " " : ""))
                                        .collect(Collectors.joining())
                                + "\n");
            }
            try {
                Import result = Import.of(
                        List.of(folder.resolve("m")), Optional.empty(), Optional.of(TargetSystem.values()[round % 8]));
                assertEquals(Map.of(), result.configuration().problems());
                imported++;
            } catch (FormatException refusal) {
                assertTrue(refusal.getMessage().contains("is missing"), refusal.getMessage());
            }
        }
        assertTrue(imported > 0);
    }

    private void assertRefused(String input, String cause) {
        String message =
                assertThrows(FormatException.class, () -> projects.read(input)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertSettings(Import imported, String settings) {
        for (String setting : settings.split(" ")) {
            String[] sides = setting.split("=");
            assertEquals(sides[1], imported.configuration().get(sides[0]), sides[0]);
        }
    }

    private static void assertWarned(Import imported, String part) {
        assertTrue(
                imported.warnings().toString().contains(part),
                imported.warnings().toString());
    }
}
