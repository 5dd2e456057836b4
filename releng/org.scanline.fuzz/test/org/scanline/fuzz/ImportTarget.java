package org.scanline.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.Import;
import org.scanline.formats.FormatException;

/** Imports a system that has nothing but one settings file. The input's first byte chooses which, and of what system. */
final class ImportTarget implements Target {
    private record Example(String system, String file, String text) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("dragonfly", "rc.conf", """
                    keymap="us.iso"; font8x16=iso-8x16 # comment
                    keyrate=fast keybell='quiet.visual' cursor=${x:-blink} blanktime=60 saver=star
                    allscreens_flags="-m on -r red blue 80x50 green" keychange="1 ls"
                    """),
            new Example(
                    "dragonfly",
                    "kernel.conf",
                    "options SC_HISTORY_SIZE=500\noptions \"SC_NORM_ATTR=(FG_RED|BG_BLACK)\"\n"),
            new Example("freebsd-vt", "loader.conf", "kern.vt.color.1.rgb=\"10, 20, 30\"\nscreen.font=\"8x16\"\n"),
            new Example("openbsd-pcvt", "rc.local", """
                    if [ -x /usr/sbin/scon ]; then scon -d /dev/ttyC1 -s 28 -p blue,0,0,32; fi
                    loadfont -c 2 -f vt220l.814 && kcon -m de -d 1 -r 5 >/dev/null 2>&1
                    """),
            new Example(
                    "netbsd",
                    "wscons.conf",
                    "font ibm - 16 ibm /usr/share/wscons/fonts/a.816\nscreen 1 80x50 vt100\nencoding de\n"),
            new Example(
                    "openbsd",
                    "wsconsctl.conf",
                    "keyboard.encoding=de\nkeyboard.map+=\"keycode 30 = b B\"\ndisplay.screen_off=60000\n"),
            new Example("linux", "vconsole.conf", "KEYMAP=de-latin1\nFONT=lat9w-16\nFONT_MAP=8859-15\n"),
            new Example(
                    "linux",
                    "console-setup",
                    "CHARMAP=\"UTF-8\"\nCODESET=\"Lat15\"\nFONTFACE=\"VGA\"\nFONTSIZE=\"8x16\"\n"),
            new Example(
                    "linux-vga",
                    "cmdline",
                    "ro consoleblank=60 vt.cur_default=6 vt.default_red=0,170 vt.color=0x1F\n"));

    @Override
    public String name() {
        return "import";
    }

    @Override
    public List<byte[]> seeds() {
        return IntStream.range(0, EXAMPLES.size())
                .mapToObj(index -> (index + EXAMPLES.get(index).text()).getBytes(StandardCharsets.US_ASCII))
                .toList();
    }

    @Override
    public void run(byte[] input) throws FormatException {
        if (input.length == 0) {
            return;
        }
        Example like = EXAMPLES.get(Math.floorMod(input[0] - '0', EXAMPLES.size()));
        try {
            Path root = Files.createTempDirectory("scanline-fuzz");
            Path file = Files.write(root.resolve(like.file()), Arrays.copyOfRange(input, 1, input.length));
            try {
                Import.of(List.of(file), Optional.of(root), TargetSystem.named(like.system()));
            } finally {
                Files.delete(file);
                Files.delete(root);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
