package org.scanline.console.internal.pcvt.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scanline.console.IoctlException;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.console.pcvt.VideoIoctls.Pel;
import org.scanline.formats.Suggestions;
import org.scanline.palette.Palette;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** The three forms of {@code scon -p}. */
final class SconPalette {
    private static final String LIST = "list";
    private static final String DEFAULT = "default";
    private static final Pattern ENTRY = Pattern.compile("(\\w+)[,:](\\d+),(\\d+),(\\d+)");
    private static final int STATUS = 2;

    private SconPalette() {}

    static List<String> words() {
        return Stream.concat(Stream.of(LIST, DEFAULT), TextColour.ALL.stream().map(colour -> name(colour) + ","))
                .toList();
    }

    static void run(List<String> arguments, VideoIoctls video, Invocation call, Consumer<String> step)
            throws Exit, IoctlException {
        if (arguments.stream().allMatch(LIST::equals)) {
            list(video, call);
            return;
        }
        List<Pel> pels = new ArrayList<>();
        if (arguments.stream().allMatch(DEFAULT::equals)) {
            int[] dac = Palette.VGA.biosDac();
            for (int index = 0; index < dac.length; index++) {
                pels.add(new Pel(
                        index,
                        Rgb.narrow(Rgb.red(dac[index])),
                        Rgb.narrow(Rgb.green(dac[index])),
                        Rgb.narrow(Rgb.blue(dac[index]))));
            }
        } else {
            for (String argument : arguments) {
                pels.add(parse(argument));
            }
        }
        step.accept("setting " + pels.size() + (pels.size() == 1 ? " palette entry" : " palette entries"));
        for (Pel pel : pels) {
            video.writePel(pel);
        }
    }

    private static Pel parse(String argument) throws Exit {
        if (argument.equals(LIST) || argument.equals(DEFAULT)) {
            throw new Exit(STATUS, "-p list, -p default and -p i,r,g,b exclude each other");
        }
        Matcher entry = ENTRY.matcher(argument);
        if (!entry.matches()) {
            throw new Exit(STATUS, "-p takes list, default or index,red,green,blue, not '" + argument + "'");
        }
        String name = entry.group(1);
        int index = name.matches("\\d+")
                ? Numbers.atoi(name)
                : TextColour.named(name).map(TextColour::biosDacEntry).orElse(-1);
        if (index < 0 || index >= Palette.DAC_ENTRIES) {
            throw new Exit(
                    STATUS,
                    "'" + name + "' is neither a colour's name nor an index from 0 to 255"
                            + Suggestions.hint(
                                    name,
                                    TextColour.ALL.stream()
                                            .map(SconPalette::name)
                                            .toList()));
        }
        return new Pel(index, Numbers.atoi(entry.group(2)), Numbers.atoi(entry.group(3)), Numbers.atoi(entry.group(4)));
    }

    private static void list(VideoIoctls video, Invocation call) throws IoctlException {
        int last = Palette.DAC_ENTRIES - 1;
        while (last >= 0 && video.readPel(last).equals(new Pel(last, 0, 0, 0))) {
            last--;
        }
        call.print("VGA palette status\nindex    red  green   blue  name\n");
        for (int index = 0; index <= last; index++) {
            Pel pel = video.readPel(index);
            int entry = Palette.biosPlace(index);
            String name = entry < TextColour.COUNT ? "  " + name(TextColour.ofVga(entry)) : "";
            call.printf("%5d  %5d  %5d  %5d%s\n", index, pel.red(), pel.green(), pel.blue(), name);
        }
        call.print("\n");
    }

    private static String name(TextColour colour) {
        return colour.word().replace("grey", "gray");
    }
}
