package org.scanline.console.internal.pcvt.tools;

import java.util.function.BiConsumer;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.pcvt.Option;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.console.pcvt.VideoIoctls.BuildInfo;
import org.scanline.console.pcvt.VideoIoctls.Identity;

/** Tells that the driver is pcvt, and how it was built. It prints to standard error only. */
final class IsPcvt extends PcvtTool {
    private static final ToolHelp HELP = new ToolHelp("ispcvt", "Tells the driver's release and kernel options.", """
            usage: ispcvt [-v] [-c] [-d device]
              -v          print the name and the release; with -c, every option
              -c          print how the kernel was built
              -d device   such as /dev/ttyC1
            """);

    IsPcvt(Ttys ttys) {
        super(ttys, HELP, "cd:v");
    }

    @Override
    int usageStatus() {
        return 5;
    }

    @Override
    void run(Flags flags, Invocation call) throws Exit {
        VideoIoctls video = device(flags, call).video();
        BuildInfo info = video.buildInfo();
        BiConsumer<String, Object> line = (name, value) ->
                call.printError(String.format(flags.has('v') ? "%-21s= %s\n" : "%-17s= %s\n", name, value));
        if (flags.has('v')) {
            Identity identity = video.identity();
            call.printError("The driver is \"" + identity.name() + "\", release " + identity.major() + "."
                    + identity.minor() + "\n");
        }
        if (flags.has('c') && flags.has('v')) {
            line.accept("Operating System", "OpenBSD");
            line.accept("OS Release Id", info.release());
            line.accept("PCVT_NSCREENS", info.screens());
            line.accept("PCVT_SCANSET", info.scanSet());
            line.accept("PCVT_SYSBEEPF", info.beepClock());
            line.accept("PCVT_PCBURST", info.burst());
            line.accept("PCVT_KBD_FIFO_SZ", info.fifoSize());
            printOptions(info, call);
        } else if (flags.has('c')) {
            line.accept("BSD Version", info.system());
            line.accept("PCVT_NSCREENS", info.screens());
            line.accept("PCVT_SYSBEEPF", info.beepClock());
            line.accept("Compile options", String.format("0x%08X", info.options()));
        }
    }

    private static void printOptions(BuildInfo info, Invocation call) {
        Option[] options = Option.values();
        for (Option option : options) {
            String state = String.format("%-21s= %s", option, (info.options() & option.bit()) != 0 ? "ON" : "OFF");
            boolean last = option.ordinal() % 2 == 1 || option.ordinal() == options.length - 1;
            call.printError(last ? state + "\n" : String.format("%-32s", state));
        }
    }
}
