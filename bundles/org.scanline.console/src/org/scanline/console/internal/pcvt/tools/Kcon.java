package org.scanline.console.internal.pcvt.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanline.console.IoctlException;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.console.pcvt.KeyboardIoctls;
import org.scanline.console.pcvt.KeyboardIoctls.KeyDefinition;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtTable;

/** Sets and shows the keymap and the key repeat. */
final class Kcon extends PcvtTool {
    private static final ToolHelp HELP =
            new ToolHelp("kcon", "Loads and lists the keymap, and sets the key repeat.", """
            usage: kcon [-R] [-d delay] [-r rate] [-t +|-] [-m map] | -s | -l [-o|-x] [-p]
              -R         reset the keyboard
              -d delay   0 to 3, for 250 to 1000 ms before the first repeat
              -r rate    0 to 31, for 30 down to 2 repeats a second
              -t +|-     turn repeating on or off
              -m map     a keymap file, or an entry of the configuration's keycap file or of keycap.pcvt beside it
              -s         show the delay and the rate
              -l         list the map, in hexadecimal (-x) or octal (-o); -p shows ESC as a number too
            """);

    Kcon(Ttys ttys) {
        super(ttys, HELP, "Rd:lm:opr:st:x");
    }

    @Override
    List<String> valuesOf(String flag) {
        return switch (flag) {
            case "-t" -> List.of("+", "-");
            case "-d" -> List.of("0", "1", "2", "3");
            default -> List.of();
        };
    }

    @Override
    public boolean takesFile(List<String> arguments) {
        return arguments.lastIndexOf("-m") == arguments.size() - 1 && !arguments.isEmpty();
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit, IoctlException {
        flags.requireNotBoth('o', 'x');
        if (!flags.hasAny("Rdlmrst") || flags.has('t') && !valuesOf("-t").contains(flags.text('t'))) {
            throw ToolFailure.usage("");
        }
        KeyboardIoctls keyboard = ttys().device(0).keyboard();
        if (flags.has('s')) {
            Typematic typematic = Typematic.of(keyboard.typematic());
            call.printf("The delay before a key repeats is [ %d ] milliseconds.\n", typematic.delayMillis());
            call.printf("The rate at which it repeats is [ %.1f ] characters per second.\n", typematic.perSecond());
        } else if (flags.has('l')) {
            new KeyListing(flags.has('o'), flags.has('p')).print(keyboard, call);
        } else {
            if (flags.has('R')) {
                keyboard.reset();
            }
            if (flags.has('t')) {
                keyboard.setRepeats(flags.text('t').equals("+"));
            }
            setTypematic(flags, keyboard);
            if (flags.has('m')) {
                apply(find(flags.text('m'), call).pcvtTable(ttys().textCodePage()), keyboard);
            }
        }
    }

    private static void setTypematic(Flags flags, KeyboardIoctls keyboard) throws Exit {
        Typematic present = Typematic.of(keyboard.typematic());
        int delay = flags.number('d', present.delayCode());
        int rate = flags.number('r', present.rateCode());
        if (delay < 0 || delay > 3 || rate < 0 || rate > 31) {
            throw new Exit(1, "the delay is from 0 to 3, and the rate from 0 to 31");
        }
        keyboard.setTypematic(new Typematic(delay, rate).value());
    }

    private static Keymap find(String name, Invocation call) throws Exit {
        Optional<Path> database =
                call.keymapFile(KeymapSystem.PCVT).or(() -> call.find("keycap.pcvt", "keycap.src", "keycap"));
        Optional<Path> file = call.find(name);
        try {
            if (file.isPresent()) {
                return call.load(file.get(), KeymapFormats.ALL);
            }
            if (database.isPresent()) {
                return call.load(database.get(), KeymapFormats.ALL, Options.NONE.with(KeymapFormats.ENTRY, name));
            }
        } catch (FormatException unreadable) {
            throw new Exit(1, unreadable.diagnostic().toString());
        }
        throw new Exit(1, "no keycap database; put keycap.pcvt beside the configuration, or name a keymap file");
    }

    private static void apply(PcvtTable table, KeyboardIoctls keyboard) throws IoctlException {
        keyboard.removeAllKeys();
        for (int number : table.overlays().keySet()) {
            PcvtKey key = table.key(number);
            keyboard.setKey(new KeyDefinition(
                    number, key.type().ordinal(), key.normal(), key.shift(), key.ctrl(), key.altGr(), false));
        }
    }
}
