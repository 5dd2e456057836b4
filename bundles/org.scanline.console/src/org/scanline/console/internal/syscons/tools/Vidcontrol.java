package org.scanline.console.internal.syscons.tools;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.syscons.ColourNames;
import org.scanline.console.internal.syscons.SettingWords;
import org.scanline.console.internal.tool.Getopt;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.syscons.SysconsDevice;

/** The tool that sets the display of syscons. */
public final class Vidcontrol implements Tool {
    private static final ToolHelp HELP =
            new ToolHelp("vidcontrol", "Sets modes, fonts, colours, cursor and mouse", """
            usage: vidcontrol [options] [show] [mode] [foreground [background]]
              -b colour        border colour
              -C               clear the history
              -c appearance    cursor: normal, blink or destructive
              -d               print the screen map; in hexadecimal after -x
              -f [size] file   load a font of 8x8, 8x14 or 8x16
              -g COLSxROWS     text size for a raster mode
              -h rows          size of the history
              -i adapter|mode  describe the adapter, or list its modes
              -l file, -L      load a screen map, or the identity
              -M code          first of the mouse pointer's four glyphs
              -m on|off        mouse pointer
              -p, -P           dump the screen as cells, or as text
              -r fg [bg]       reverse colours
              -S on|off        allow or forbid switching terminals
              -s number        switch to a terminal
              -t seconds|off   idle time before the screen saver
              show             draw the colour chart
              mode             80x50, VGA_90x30, VESA_800x600, MODE_258 and so on
            """);

    private final IntFunction<SysconsDevice> devices;

    public Vidcontrol(IntFunction<SysconsDevice> devices) {
        this.devices = devices;
    }

    @Override
    public ToolHelp help() {
        return HELP;
    }

    @Override
    public int run(Invocation call) throws ToolFailure {
        if (call.arguments().isEmpty()) {
            throw ToolFailure.usage("");
        }
        new VidcontrolRun(call, devices.apply(call.screen())).run();
        return 0;
    }

    @Override
    public List<String> completions(List<String> arguments) {
        return switch (arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1)) {
            case "-b", "-r" -> ColourNames.OF_VIDCONTROL;
            case "-c" -> SettingWords.CURSORS;
            case "-f" -> VidcontrolRun.FONT_SIZES;
            case "-i" -> List.of("adapter", "mode");
            case "-m", "-S" -> List.of("on", "off");
            case "-t" -> List.of("off");
            case "-g", "-h", "-l", "-M", "-s", "8x8", "8x14", "8x16" -> List.of();
            default ->
                Stream.of(
                                Getopt.options(VidcontrolRun.LETTERS),
                                List.of("show"),
                                ModeNames.all(),
                                ColourNames.OF_VIDCONTROL)
                        .flatMap(List::stream)
                        .toList();
        };
    }

    @Override
    public boolean takesFile(List<String> arguments) {
        String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
        return last.equals("-f") || last.equals("-l") || VidcontrolRun.FONT_SIZES.contains(last);
    }
}
