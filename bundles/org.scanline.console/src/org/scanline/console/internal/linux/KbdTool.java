package org.scanline.console.internal.linux;

import java.util.List;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.font.FontFormats;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;

/** The plain use, with one operand, of a program of the kbd package. */
record KbdTool(ToolHelp help, boolean readsFile, Action action) implements Tool {
    /** What the tool does with its operand. */
    @FunctionalInterface
    interface Action {
        void run(Invocation call, String operand) throws ToolFailure, FormatException;
    }

    static List<Tool> allFor(LinuxConsole driver) {
        return List.of(
                new KbdTool(
                        new ToolHelp("chvt", "Show another virtual console", "usage: chvt N"),
                        false,
                        (call, number) -> driver.switchTo(console(number, driver.screenCount()))),
                loader(
                        "loadkeys",
                        "Load a keymap",
                        (call, name) -> driver.loadKeymap(load(call, name, KeymapFormats.ALL))),
                loader(
                        "setfont",
                        "Load a font",
                        (call, name) -> driver.loadFont(List.of(load(call, name, FontFormats.ALL)))),
                loader(
                        "setvtrgb",
                        "Load the default palette",
                        (call, name) -> driver.loadPalette(load(call, name, PaletteFormats.ALL))));
    }

    @Override
    public int run(Invocation call) throws ToolFailure {
        if (call.arguments().size() != 1) {
            throw ToolFailure.usage("");
        }
        try {
            action.run(call, call.arguments().get(0));
        } catch (FormatException e) {
            call.printError(e.diagnostic() + "\n");
            return 1;
        }
        return 0;
    }

    @Override
    public boolean takesFile(List<String> arguments) {
        return readsFile && arguments.isEmpty();
    }

    private static Tool loader(String name, String summary, Action action) {
        return new KbdTool(new ToolHelp(name, summary, "usage: " + name + " FILE"), true, action);
    }

    private static <T> T load(Invocation call, String name, Formats<T> formats) throws ToolFailure, FormatException {
        return call.load(call.find(name).orElseThrow(() -> new ToolFailure("cannot find " + name)), formats);
    }

    private static int console(String number, int count) throws ToolFailure {
        int console = Numbers.parse(number).orElse(0);
        if (console < 1 || console > count) {
            throw new ToolFailure("there is no console '" + number + "'; use 1 to " + count);
        }
        return console - 1;
    }
}
