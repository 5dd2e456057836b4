package org.scanline.console.internal.syscons.tools;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.syscons.ColourNames;
import org.scanline.console.internal.syscons.Fonts;
import org.scanline.console.internal.syscons.SettingWords;
import org.scanline.console.internal.tool.Getopt;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.console.syscons.MouseRequests;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.console.syscons.VideoRequests;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;

/** One run of vidcontrol: it acts on each option as it meets it, and rolls most things back after an error. */
final class VidcontrolRun {
    static final String LETTERS = "b:Cc:df:g:h:i:l:LM:m:pPr:S:s:t:x";
    static final List<String> FONT_SIZES = List.of("8x8", "8x14", "8x16");

    private static final int HIGHEST_TERMINAL = 16;
    private static final List<String> COLOURS = ColourNames.OF_VIDCONTROL;

    private final Invocation call;
    private final SysconsDevice device;
    private final Getopt options;
    private final Listings listings;
    private final TerminalRequests.Info before;
    private final int modeBefore;
    private final byte[] mapBefore;

    /** Normal foreground and background, then the reverse ones. */
    private final int[] colours;

    private boolean setsColours;
    private boolean setGraphicsMode;
    private boolean hexadecimal;
    private int fontHeight;
    private Size geometry = new Size(0, 0);

    VidcontrolRun(Invocation call, SysconsDevice device) {
        this.call = call;
        this.device = device;
        options = new Getopt(call.arguments(), LETTERS);
        listings = new Listings(call, device);
        before = device.terminal().info();
        modeBefore = device.video().mode();
        mapBefore = device.terminal().screenMap();
        colours = coloursOf(before);
        fontHeight = before.fontHeight();
    }

    void run() throws ToolFailure {
        try {
            while (options.next()) {
                set(options.option(), options.argument());
            }
            operands(new ArrayDeque<>(options.rest()));
        } catch (ToolFailure failure) {
            if (!failure.showsUsage()) {
                rollBack();
            }
            throw failure;
        }
    }

    private void set(char option, String argument) throws ToolFailure {
        TerminalRequests terminal = device.terminal();
        switch (option) {
            case 'b' -> write(SettingWords.consoleSequence(colour(argument), 'A'));
            case 'C' -> Attempt.orFail("clearing history buffer", terminal::clearHistory);
            case 'c' ->
                terminal.setCursorType(SettingWords.cursor(argument)
                        .orElseThrow(() -> new ToolFailure("argument to -c must be normal, blink or destructive")));
            case 'f' -> loadFont(argument);
            case 'g' -> setGeometry(argument);
            case 'h' -> {
                int rows = positive(argument);
                Attempt.orFail("setting history buffer size", () -> terminal.setHistorySize(rows));
            }
            case 'l' -> loadScreenMap(readScreenMap(argument));
            case 'L' -> loadScreenMap(ScreenMap.IDENTITY);
            case 'M' -> setPointerGlyph(Numbers.parse(argument).orElse(-1));
            case 'm' -> showPointer(isOn(option, argument));
            case 'r' -> setReverseColours(argument);
            case 'S' -> device.switching().lockSwitching(!isOn(option, argument));
            case 's' -> switchTo(argument);
            case 't' -> {
                int seconds = argument.equals("off") ? 0 : positive(argument);
                Attempt.orFail("setting screensaver period", () -> terminal.setBlankTime(seconds));
            }
            default -> print(option, argument);
        }
    }

    private void print(char option, String argument) throws ToolFailure {
        switch (option) {
            case 'x' -> hexadecimal = true;
            case 'd' -> listings.screenMap(hexadecimal);
            case 'p' -> Attempt.orFail("dumping screen", listings::binaryDump);
            case 'P' -> Attempt.orFail("dumping screen", listings::textDump);
            default -> {
                if (argument.equals("adapter")) {
                    Attempt.orFail("obtaining adapter information", listings::adapter);
                } else if (argument.equals("mode")) {
                    listings.modes();
                } else {
                    throw new ToolFailure("argument to -i must be either adapter or mode");
                }
            }
        }
    }

    private void operands(Deque<String> words) throws ToolFailure {
        if ("show".equals(words.peek())) {
            words.remove();
            listings.colourChart();
            writeColours(coloursOf(before));
        }
        if (!words.isEmpty() && !COLOURS.contains(words.element())) {
            setMode(ModeNames.number(words.remove()));
            setsColours = true;
        }
        for (int index = 0; index < 2 && !words.isEmpty(); index++) {
            colours[index] = colour(words.remove());
            setsColours = true;
        }
        if (!words.isEmpty()) {
            throw ToolFailure.usage("");
        }
        if (setsColours) {
            if (!setGraphicsMode && Math.max(colours[1], colours[3]) >= ColourNames.TEXT_BACKGROUNDS) {
                throw new ToolFailure("bg color for text modes must be < 8");
            }
            writeColours(colours);
        }
    }

    private void setMode(int number) throws ToolFailure {
        VideoRequests video = device.video();
        ModeInfo mode;
        try {
            mode = video.modeInfo(number);
        } catch (IoctlException e) {
            throw new ToolFailure("obtaining new video mode parameters", e);
        }
        Attempt.orFail("setting video mode", () -> video.setMode(number));
        if (mode.isGraphics()) {
            int columns = geometry.columns() > mode.width() / mode.cellWidth() ? 0 : geometry.columns();
            int rows = geometry.rows() > mode.height() / fontHeight ? 0 : geometry.rows();
            Attempt.orFail("activating raster display", () -> video.enterRasterText(columns, rows, fontHeight));
            setGraphicsMode = true;
        }
    }

    private void setGeometry(String argument) throws ToolFailure {
        if (!argument.matches("-?\\d+x-?\\d+")) {
            throw ToolFailure.usage("incorrect geometry: " + argument);
        }
        geometry = new Size(Numbers.atoi(argument), Numbers.atoi(argument.substring(argument.indexOf('x') + 1)));
    }

    /** The size may be left out only if the file is the last word. */
    private void loadFont(String first) throws ToolFailure {
        String size = options.rest().isEmpty() ? "" : first;
        String name = size.isEmpty() ? first : options.take();
        String sized = name + "-8x" + before.fontHeight();
        Path file = call.find(alsoIn("fonts/", name, name + ".fnt", sized, sized + ".fnt"))
                .orElseThrow(() -> new ToolFailure(name + ": can't load font file"));
        if (!size.isEmpty() && !FONT_SIZES.contains(size)) {
            throw new ToolFailure(size + ": bad font size specification");
        }
        BitmapFont font = read(file, FontFormats.ALL)
                .filter(each -> Fonts.fits(each) && (size.isEmpty() || size.equals("8x" + each.height())))
                .orElseThrow(
                        () -> new ToolFailure(name + (size.isEmpty() ? ": can't guess font size" : ": bad font file")));
        Attempt.orFail("loading font", () -> device.video().loadFont(font));
        fontHeight = font.height();
    }

    private ScreenMap readScreenMap(String name) throws ToolFailure {
        Path file = call.find(alsoIn("scrnmaps/", name, name + ".scm"))
                .orElseThrow(() -> new ToolFailure("screenmap file not found"));
        return read(file, ScreenMapFormats.ALL).orElseThrow(() -> new ToolFailure("bad screenmap file"));
    }

    private void loadScreenMap(ScreenMap map) throws ToolFailure {
        Attempt.orFail("loading screenmap", () -> device.terminal().setScreenMap(Fonts.bytesOf(map, CodePage.CP437)));
    }

    private void setPointerGlyph(int code) throws ToolFailure {
        if (code < 0 || code >= CodePage.SIZE) {
            throw new ToolFailure("argument to -M must be 0 through 255");
        }
        Attempt.orFail("setting mouse character", () -> device.mouse().pointerGlyph(code));
    }

    private void showPointer(boolean on) {
        MouseRequests mouse = device.mouse();
        quietly(on ? mouse::show : mouse::hide);
    }

    private void setReverseColours(String foreground) throws ToolFailure {
        if (COLOURS.contains(foreground)) {
            colours[2] = colour(foreground);
            setsColours = true;
            if (!options.rest().isEmpty() && COLOURS.contains(options.rest().get(0))) {
                colours[3] = colour(options.take());
            }
        }
    }

    private void switchTo(String argument) throws ToolFailure {
        if (!argument.matches("\\d+")) {
            throw new ToolFailure("bad console number");
        }
        int number = Numbers.atoi(argument);
        if (number < 1 || number > HIGHEST_TERMINAL) {
            throw new ToolFailure("console number out of range");
        }
        Attempt.orFail("switching vty", () -> device.switching().activate(number));
    }

    private void rollBack() {
        if (device.switching().active() != before.front() + 1) {
            quietly(() -> device.switching().activate(before.front() + 1));
        }
        write(SettingWords.consoleSequence(before.border(), 'A'));
        writeColours(coloursOf(before));
        quietly(() -> device.terminal().setScreenMap(mapBefore));
        quietly(() -> {
            device.video().setMode(modeBefore);
            if (device.video().modeInfo(modeBefore).isGraphics()) {
                device.video()
                        .enterRasterText(before.size().columns(), before.size().rows(), before.fontHeight());
            }
        });
    }

    private void writeColours(int[] four) {
        for (int index = 0; index < four.length; index++) {
            write(SettingWords.consoleSequence(four[index], (char) ('F' + index)));
        }
    }

    private void write(String sequence) {
        device.write(sequence.getBytes(StandardCharsets.US_ASCII));
    }

    /** Prints the reason for a failure, which the original's own message does not give. */
    private <T> Optional<T> read(Path file, Formats<T> formats) {
        try {
            return Optional.ofNullable(call.load(file, formats));
        } catch (FormatException e) {
            call.printError(e.diagnostic() + "\n");
            return Optional.empty();
        }
    }

    private static String[] alsoIn(String folder, String... names) {
        return Stream.concat(Stream.of(names), Stream.of(names).map(name -> folder + name))
                .toArray(String[]::new);
    }

    private static void quietly(Attempt attempt) {
        try {
            attempt.run();
        } catch (IoctlException e) {
            // The original does not look at the result either.
        }
    }

    private static int[] coloursOf(TerminalRequests.Info info) {
        return new int[] {info.normal() & 0x0F, info.normal() >> 4, info.reverse() & 0x0F, info.reverse() >> 4};
    }

    private static int colour(String name) throws ToolFailure {
        if (!COLOURS.contains(name)) {
            throw ToolFailure.usage("");
        }
        return COLOURS.indexOf(name);
    }

    private static int positive(String argument) throws ToolFailure {
        if (Numbers.atoi(argument) < 1) {
            throw new ToolFailure("argument must be a positive number");
        }
        return Numbers.atoi(argument);
    }

    private static boolean isOn(char option, String argument) throws ToolFailure {
        if (!argument.equals("on") && !argument.equals("off")) {
            throw new ToolFailure("argument to -" + option + " must be either on or off");
        }
        return argument.equals("on");
    }
}
