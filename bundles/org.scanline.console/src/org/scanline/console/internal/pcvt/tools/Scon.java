package org.scanline.console.internal.pcvt.tools;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scanline.console.IoctlException;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.pcvt.Chipset;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.console.pcvt.VideoIoctls.ScreenChange;
import org.scanline.console.pcvt.VideoIoctls.ScreenInfo;

/** Sets and shows the state of a screen. */
final class Scon extends PcvtTool {
    private static final ToolHelp HELP =
            new ToolHelp("scon", "Sets and shows the size, mode and palette of a screen.", """
            usage: scon [-almov18HV] [-b pages] [-c screen] [-d device] [-f on|off] [-p palette] [-s rows] [-t seconds]
              -a             print the kind of adapter
              -b pages       keep this much scrollback
              -c screen      display this screen, counted from 0
              -d device      act on this screen, such as /dev/ttyC1
              -f on|off      use 24 of 25 rows
              -H, -V         HP mode with its labels, or a plain VT220
              -l             list the configuration (the default)
              -m             print the kind of monitor
              -o             toggle traditional mode
              -p i,r,g,b     set a palette entry, by number or name, to levels from 0 to 63
              -p list        list the palette
              -p default     restore the palette
              -s rows        25, 28, 35, 40, 43 or 50
              -t seconds     start the screen saver after this time; 0 for never
              -v             tell each step
              -1, -8         132 or 80 columns
            """);
    private static final List<String> ADAPTERS = List.of("UNKNOWN", "MDA", "CGA", "EGA", "VGA");
    private static final List<String> ADAPTER_TITLES = List.of(
            "",
            "Monochrome Display Adaptor",
            "Color Graphics Adaptor",
            "Enhanced Graphics Adaptor",
            "Video Graphics Adaptor/Array");
    private static final int UNSET = VideoIoctls.UNSET;

    Scon(Ttys ttys) {
        super(ttys, HELP, "ab:c:d:f:HVlmop:s:t:v18");
    }

    @Override
    List<String> valuesOf(String flag) {
        return switch (flag) {
            case "-s" -> VideoIoctls.ROWS.stream().map(String::valueOf).toList();
            case "-f" -> List.of("on", "off");
            case "-p" -> SconPalette.words();
            default -> super.valuesOf(flag);
        };
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit {
        flags.requireNotBoth('H', 'V');
        flags.requireNotBoth('1', '8');
        VideoIoctls video = device(flags, call).video();
        Consumer<String> step = text -> call.print(flags.has('v') ? text + "\n" : "");
        step.accept("using " + (flags.has('d') ? "device " + flags.text('d') : "the current device"));
        try {
            act(flags, call, video, step);
        } catch (IoctlException refused) {
            throw new Exit(2, "ioctl failed: " + refused.errno().text());
        }
    }

    private static void act(Flags flags, Invocation call, VideoIoctls video, Consumer<String> step)
            throws Exit, IoctlException {
        if (flags.has('a')) {
            call.print(ADAPTERS.get(video.screen().adapter()) + "\n");
        } else if (flags.has('b')) {
            step.accept("setting the scrollback to " + flags.number('b', 0) + " pages");
            video.setScrollbackPages(flags.number('b', 0));
        } else if (flags.has('o')) {
            step.accept("toggling traditional mode");
            video.toggleTraditional();
        } else if (flags.has('m')) {
            call.print(video.screen().colour() ? "COLOR\n" : "MONO\n");
        } else if (flags.has('l') || !flags.hasAny("t18pcsfHVd")) {
            list(video.screen(), call);
        } else if (flags.has('t')) {
            step.accept("setting the screen saver to " + flags.number('t', 0) + " seconds");
            video.setScreenSaver(flags.number('t', 0));
        } else if (flags.hasAny("18")) {
            int columns = flags.has('1') ? 132 : 80;
            step.accept("setting " + columns + " columns");
            video.setColumns(columns);
        } else if (flags.has('p')) {
            SconPalette.run(flags.all('p'), video, call, step);
        } else {
            step.accept("setting the screen");
            video.setScreen(change(flags));
        }
    }

    private static ScreenChange change(Flags flags) throws Exit {
        int size = IntStream.range(0, VideoIoctls.ROWS.size())
                .filter(code ->
                        flags.text('s').startsWith(VideoIoctls.ROWS.get(code).toString()))
                .findFirst()
                .orElse(UNSET);
        if (flags.has('c')) {
            return new ScreenChange(UNSET, flags.number('c', UNSET), UNSET, size, UNSET);
        }
        int force24 = List.of("off", "on").indexOf(flags.text('f'));
        if (flags.has('f') && force24 == UNSET) {
            throw new Exit(1, "-f takes on or off");
        }
        return new ScreenChange(UNSET, UNSET, flags.has('H') ? 0 : flags.has('V') ? 1 : UNSET, size, force24);
    }

    private static void list(ScreenInfo info, Invocation call) {
        BiConsumer<String, Object> line = (name, value) -> call.printf("%-29s= %s\n", name, value);
        line.accept("Video Adaptor Type", ADAPTERS.get(info.adapter()) + " - " + ADAPTER_TITLES.get(info.adapter()));
        if (ADAPTERS.get(info.adapter()).equals("VGA")) {
            line.accept(" VGA Chipset Manufacturer", Chipset.values()[info.vgaFamily()].maker());
            line.accept(" VGA Chipset Type", Chipset.values()[info.vgaType()].model());
            line.accept(" Support for 132 Column Mode", info.has132Columns() ? "Yes" : "No");
        }
        line.accept("Display Monitor Type", info.colour() ? "Color Monitor" : "Monochrome Monitor");
        line.accept("Number of Downloadable Fonts", info.fonts());
        line.accept("Number of Virtual Screens", info.screens());
        line.accept("Info Request Screen Number", info.screen());
        line.accept("Current Displayed Screen", info.displayedScreen());
        line.accept("Terminal Emulation Mode", info.pureVt() ? "VT220" : "VT220 with HP Features");
        line.accept("Lines", VideoIoctls.ROWS.get(info.size()));
        line.accept("Force 24 Lines", info.force24() ? "Yes" : "No");
    }
}
