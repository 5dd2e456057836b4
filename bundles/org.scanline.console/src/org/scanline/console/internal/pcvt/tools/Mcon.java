package org.scanline.console.internal.pcvt.tools;

import java.util.List;
import java.util.stream.Stream;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.MouseIoctls;
import org.scanline.console.pcvt.MouseIoctls.Definitions;

/** Sets and shows the definitions of the mouse emulator. */
final class Mcon extends PcvtTool {
    private static final String DEVICE = "/dev/pcvtmouse";
    private static final ToolHelp HELP = new ToolHelp("mcon", "Sets up the keypad mouse emulator.", """
            usage: mcon [-l key] [-m key] [-r key] [-a ms] [-s yes|no] device
              -l, -m, -r key   the left, middle and right button: f1, kp0, space and so on
              -a ms            steps that follow each other sooner than this are large
              -s yes|no        sticky buttons, which stay down until they are pressed again
              device           /dev/pcvtmouse, or the tty after the last screen's
            """);

    /** By scan code, from 1. */
    private static final List<String> KEYS = List.of("""
            esc 1 2 3 4 5 6 7 8 9 0 - + bksp tab q w e r t y u i o p [ ] enter ctrl a s d f g h j k l ; " ` lshift \\ \
            z x c v b n m , . / rshift prtscr alt space caps f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 numlock scrolllock \
            kp7 kp8 kp9 kp- kp4 kp5 kp6 kp+ kp1 kp2 kp3 kp0 kp.""".split(" "));

    private static final List<String> NO_AND_YES = List.of("no", "yes", "0", "1", "false", "true");
    private static final int MICROS = 1000;

    Mcon(Ttys ttys) {
        super(ttys, HELP, "a:l:m:r:s:");
    }

    @Override
    int usageStatus() {
        return 2;
    }

    @Override
    List<String> valuesOf(String flag) {
        return switch (flag) {
            case "-s" -> NO_AND_YES.subList(0, 2);
            case "-a" -> List.of();
            default -> KEYS;
        };
    }

    @Override
    public List<String> completions(List<String> arguments) {
        return Stream.concat(super.completions(arguments).stream(), Stream.of(DEVICE))
                .toList();
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit, IoctlException {
        if (flags.operands().size() != 1 || flags.has('s') && !NO_AND_YES.contains(flags.text('s'))) {
            throw ToolFailure.usage("");
        }
        MouseIoctls mouse = open(flags.operands().get(0));
        Definitions now = mouse.definitions();
        if (flags.given().isEmpty()) {
            call.printf(
                    """
                    Current mouse emulator definitions:
                    left button: %s
                    middle button: %s
                    right button: %s
                    acceleration limit: %d msec
                    sticky buttons: %s
                    """,
                    name(now.leftButton()),
                    name(now.middleButton()),
                    name(now.rightButton()),
                    now.accelerationMicros() / MICROS,
                    now.sticky() ? "yes" : "no");
            return;
        }
        int millis = Math.min(flags.number('a', 0), Integer.MAX_VALUE / MICROS);
        mouse.setDefinitions(new Definitions(
                key(flags, 'l', now.leftButton()),
                key(flags, 'm', now.middleButton()),
                key(flags, 'r', now.rightButton()),
                flags.has('s') ? NO_AND_YES.indexOf(flags.text('s')) % 2 == 1 : now.sticky(),
                millis <= 0 ? now.accelerationMicros() : millis * MICROS));
    }

    private MouseIoctls open(String device) throws Exit, IoctlException {
        int minor = device.equals(DEVICE) ? ttys().screenCount() : minor(device, usageStatus());
        Errno.ENOTTY.when(minor < ttys().screenCount());
        try {
            Errno.ENXIO.when(minor > ttys().screenCount());
            return ttys().device(0).mouse();
        } catch (IoctlException missing) {
            throw new Exit(
                    usageStatus(),
                    "cannot open " + device + ": " + missing.errno().text()
                            + " (the emulator needs options.PCVT_EMU_MOUSE)");
        }
    }

    private static int key(Flags flags, char option, int otherwise) throws ToolFailure {
        if (flags.has(option) && !KEYS.contains(flags.text(option))) {
            throw ToolFailure.usage("unknown key name '" + flags.text(option) + "'");
        }
        return flags.has(option) ? KEYS.indexOf(flags.text(option)) + 1 : otherwise;
    }

    private static String name(int scanCode) {
        return scanCode >= 1 && scanCode <= KEYS.size() ? KEYS.get(scanCode - 1) : "???";
    }
}
