package org.scanline.console.internal.syscons.tools;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.syscons.SettingWords;
import org.scanline.console.internal.tool.Getopt;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.formats.CodePage;

/** The tool that sets the keyboard of syscons. */
public final class Kbdcontrol implements Tool {
    private static final ToolHelp HELP = new ToolHelp("kbdcontrol", "Sets keymap, function keys, repeat and bell", """
            usage: kbdcontrol options
              -b bell            MILLISECONDS.HERTZ, normal, visual or off; quiet. may come first
              -d                 print the keymap; in hexadecimal after -x
              -F                 restore the strings of all function keys
              -f number string   set the string of a function key
              -h rows            size of the history
              -i                 describe the keyboard
              -k device, -K      take a keyboard, or release the present one
              -a name, -A name   add a keyboard to the multiplexer, or remove it
              -l file            load a keymap
              -L file            print a keymap as C, for building it into a kernel
              -r repeat          DELAY.INTERVAL in milliseconds, slow, normal or fast
            """);

    private final IntFunction<SysconsDevice> devices;
    private final Supplier<CodePage> codePage;

    /** The code page is the one that another system's keymaps, and strings, are converted to. */
    public Kbdcontrol(IntFunction<SysconsDevice> devices, Supplier<CodePage> codePage) {
        this.devices = devices;
        this.codePage = codePage;
    }

    @Override
    public ToolHelp help() {
        return HELP;
    }

    @Override
    public int run(Invocation call) throws ToolFailure {
        new KbdcontrolRun(call, devices.apply(call.screen()), codePage.get()).run();
        return 0;
    }

    @Override
    public List<String> completions(List<String> arguments) {
        return switch (arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1)) {
            case "-b" -> SettingWords.BELLS;
            case "-r" -> SettingWords.REPEATS;
            case "-k" -> KbdcontrolRun.DEVICES;
            case "-a", "-A", "-f", "-h", "-l", "-L" -> List.of();
            default -> Getopt.options(KbdcontrolRun.LETTERS);
        };
    }

    @Override
    public boolean takesFile(List<String> arguments) {
        return !arguments.isEmpty() && arguments.get(arguments.size() - 1).equalsIgnoreCase("-l");
    }
}
