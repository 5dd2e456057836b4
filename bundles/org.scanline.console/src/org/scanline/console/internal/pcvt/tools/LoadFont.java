package org.scanline.console.internal.pcvt.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.console.pcvt.VideoIoctls.FontAttributes;
import org.scanline.console.pcvt.VideoIoctls.ScreenInfo;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.hardware.FontMemory;

/** Loads a font into a slot, or lists the slots. */
final class LoadFont extends PcvtTool {
    private static final ToolHelp HELP = new ToolHelp("loadfont", "Loads a font into one of the adapter's slots.", """
            usage: loadfont -c slot -f file [-s lines] [-d device] | -i
              -c slot     0 to 7; the second of two slots with equal fonts is the high font
              -f file     a font of 8x8 to 8x20; vt220l.816, vt220h.808 and so on are built in
              -s lines    the scan lines of the screen: 350 on an EGA, 400 or 480 on a VGA
              -d device   such as /dev/ttyC1
              -i          list the slots (the default)
            """);
    private static final Pattern BUILT_IN = Pattern.compile("(?:.*/)?vt220([lh])\\.8(08|10|14|16)");
    private static final int SLOTS = 8;

    LoadFont(Ttys ttys) {
        super(ttys, HELP, "c:d:f:is:");
    }

    @Override
    int usageStatus() {
        return 2;
    }

    @Override
    List<String> valuesOf(String flag) {
        return flag.equals("-f")
                ? BuiltInFonts.HEIGHTS.stream()
                        .flatMap(height -> Stream.of("vt220l." + (800 + height), "vt220h." + (800 + height)))
                        .toList()
                : super.valuesOf(flag);
    }

    @Override
    public boolean takesFile(List<String> arguments) {
        return !arguments.isEmpty() && arguments.get(arguments.size() - 1).equals("-f");
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit, IoctlException {
        VideoIoctls video = device(flags, call).video();
        ScreenInfo info = video.screen();
        if (info.fonts() == 0) {
            throw new Exit(1, "this adapter has its font in ROM");
        }
        if (flags.has('i') || !flags.has('c') || !flags.has('f')) {
            list(video, info.fonts(), call);
            return;
        }
        int slot = flags.number('c', 0);
        if (slot < 0 || slot >= SLOTS) {
            throw ToolFailure.usage("the slot is from 0 to 7");
        }
        List<Integer> allowed = info.fonts() == SLOTS ? List.of(400, 480) : List.of(350);
        int lines = flags.number('s', allowed.get(0));
        if (!allowed.contains(lines)) {
            throw new Exit(
                    1,
                    "this adapter has " + allowed.stream().map(String::valueOf).collect(Collectors.joining(" or "))
                            + " scan lines");
        }
        BitmapFont font = read(flags.text('f'), call);
        int height = font.height();
        for (int code = 0; code < FontMemory.GLYPHS_PER_SLOT; code++) {
            video.loadCharacter(slot, code, height, RawGlyphs.lines(font, code));
        }
        int rows = VideoIoctls.ROWS.stream()
                .filter(count -> count <= lines / height)
                .reduce(Size.STANDARD.rows(), Math::max);
        // The original passes rows where a size code belongs, which asks for the largest size that fits.
        video.setFontAttributes(
                new FontAttributes(slot, true, rows, height - 1, rows * height - VideoIoctls.SCAN_LINE_BIAS));
    }

    private static BitmapFont read(String name, Invocation call) throws Exit {
        Optional<Path> file = call.find(name, name + ".uu");
        Matcher builtIn = BUILT_IN.matcher(name);
        if (file.isEmpty() && builtIn.matches()) {
            int height = Integer.parseInt(builtIn.group(2));
            return builtIn.group(1).equals("l") ? BuiltInFonts.pcvtLow(height) : BuiltInFonts.pcvtHigh(height);
        }
        try {
            BitmapFont font = call.load(file.orElseThrow(() -> cannotOpen(name, Errno.ENOENT, 1)), FontFormats.ALL);
            Optional<String> misfit = RawGlyphs.misfit(font);
            if (misfit.isPresent()) {
                throw new Exit(1, name + ": " + misfit.get());
            }
            return font;
        } catch (FormatException unreadable) {
            throw new Exit(1, unreadable.diagnostic().toString());
        }
    }

    private static void list(VideoIoctls video, int slots, Invocation call) throws IoctlException {
        call.print("""
                Character sets of the adapter:
                Set Status Lines CharScanLines ScreenScanLines
                --- ------ ----- ------------- ---------------
                """);
        for (int slot = 0; slot < slots; slot++) {
            FontAttributes font = video.fontAttributes(slot);
            if (font.loaded()) {
                call.printf(
                        " %d  Loaded  %2d        %2d            %3d\n",
                        slot,
                        VideoIoctls.ROWS.get(font.size()),
                        font.characterScanLines() + 1,
                        font.screenScanLines() + VideoIoctls.SCAN_LINE_BIAS);
            } else {
                call.printf(" %d  Empty\n", slot);
            }
        }
    }
}
