package org.scanline.console.internal.pcvt.tools;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.PcvtDevice;

/** What pcvt's tools share: device names, and exit statuses that differ from tool to tool. */
public abstract class PcvtTool implements Tool {
    private static final Pattern DEVICE = Pattern.compile("(?:/dev/)?tty[Cv]0?(\\p{XDigit})");

    private final Ttys ttys;
    private final ToolHelp help;
    private final String letters;

    PcvtTool(Ttys ttys, ToolHelp help, String letters) {
        this.ttys = ttys;
        this.help = help;
        this.letters = letters;
    }

    public static List<Tool> all(Ttys ttys) {
        return List.of(
                new Scon(ttys),
                new Kcon(ttys),
                new LoadFont(ttys),
                new CursorTool(ttys),
                new Mcon(ttys),
                new Vt220Keys(ttys),
                new IsPcvt(ttys));
    }

    abstract void run(Flags flags, Invocation call) throws ToolFailure, Exit, IoctlException;

    int usageStatus() {
        return 1;
    }

    /** The values to offer after a flag. */
    List<String> valuesOf(String flag) {
        return flag.equals("-d") ? deviceNames() : List.of();
    }

    @Override
    public final ToolHelp help() {
        return help;
    }

    @Override
    public final int run(Invocation call) {
        try {
            run(Flags.parse(call.arguments(), letters), call);
            return 0;
        } catch (ToolFailure wrongUsage) {
            String message = Objects.toString(wrongUsage.getMessage(), "");
            if (!message.isEmpty()) {
                call.warn(message);
            }
            call.printError(help.usage());
            return usageStatus();
        } catch (IoctlException refused) {
            call.warn("ioctl failed: " + refused.errno().text());
            return 1;
        } catch (Exit exit) {
            call.warn(Objects.toString(exit.getMessage(), ""));
            return exit.status();
        }
    }

    @Override
    public List<String> completions(List<String> arguments) {
        String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
        if (last.length() == 2 && last.startsWith("-") && letters.contains(last.charAt(1) + ":")) {
            return valuesOf(last);
        }
        return letters.replace(":", "")
                .chars()
                .mapToObj(letter -> "-" + (char) letter)
                .toList();
    }

    final Ttys ttys() {
        return ttys;
    }

    /** The device that {@code -d} names, else that of the screen which the tool runs on. */
    final PcvtDevice device(Flags flags, Invocation call) throws Exit {
        if (!flags.has('d')) {
            return ttys.device(call.screen());
        }
        int minor = minor(flags.text('d'), 1);
        if (minor >= ttys.screenCount()) {
            throw cannotOpen(flags.text('d'), Errno.ENXIO, 1);
        }
        return ttys.device(minor);
    }

    static int minor(String device, int status) throws Exit {
        Matcher name = DEVICE.matcher(device.equals("/dev/console") ? "ttyC0" : device);
        if (!name.matches()) {
            throw cannotOpen(device, Errno.ENOENT, status);
        }
        return Integer.parseInt(name.group(1), 16);
    }

    static Exit cannotOpen(String name, Errno errno, int status) {
        return new Exit(status, "cannot open " + name + ": " + errno.text());
    }

    private List<String> deviceNames() {
        return IntStream.range(0, ttys.screenCount()).mapToObj(ttys::deviceName).toList();
    }
}
