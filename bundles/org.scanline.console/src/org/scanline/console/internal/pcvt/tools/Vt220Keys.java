package org.scanline.console.internal.pcvt.tools;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.scanline.console.Errno;
import org.scanline.console.ToolHelp;
import org.scanline.console.internal.tool.Invocation;
import org.scanline.console.internal.tool.ToolFailure;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;

/** Programs the user-defined keys. Its output, which is all that it does, also goes to the screen that it runs on. */
final class Vt220Keys extends PcvtTool {
    private static final String FILE = ".vt220rc";
    private static final ToolHelp HELP = new ToolHelp("vt220keys", "Gives strings to the shifted function keys.", """
            usage: vt220keys [-cil] [key string]...
              -c    clear all keys first
              -i    read keys and strings from .vt220rc beside the configuration
              -l    lock the keys, which pcvt ignores
              key   F6 to F14, F17 to F20, ESC, BS, LF, HELP or DO
            """);

    /** By DEC number, from {@link #FIRST_KEY}. */
    private static final List<String> KEYS = List.of(
            "F6", "F7", "F8", "F9", "F10", "", "F11", "F12", "F13", "F14", "", "HELP", "DO", "", "F17", "F18", "F19",
            "F20");

    private static final Map<String, String> OTHER_NAMES = Map.of("ESC", "F11", "BS", "F12", "LF", "F13");
    private static final int FIRST_KEY = 17;

    Vt220Keys(Ttys ttys) {
        super(ttys, HELP, "cil");
    }

    @Override
    public List<String> completions(List<String> arguments) {
        return Stream.concat(
                        super.completions(arguments).stream(), KEYS.stream().filter(key -> !key.isEmpty()))
                .toList();
    }

    @Override
    void run(Flags flags, Invocation call) throws ToolFailure, Exit {
        List<String> pairs = flags.operands();
        if (call.arguments().isEmpty() || pairs.size() % 2 != 0) {
            throw ToolFailure.usage("");
        }
        StringBuilder out = new StringBuilder("\033[62;1\"p" + (flags.has('c') ? "\033P0;1|\033\\" : ""));
        for (String line : flags.has('i') ? startupLines(call) : List.<String>of()) {
            String[] parts = line.stripLeading().split("\\s+", 2);
            out.append(definition(parts[0], parts.length == 1 ? "" : parts[1].replace("\\n", "\n")));
        }
        for (int at = 0; at < pairs.size(); at += 2) {
            out.append(definition(pairs.get(at), pairs.get(at + 1)));
        }
        byte[] bytes = (out + (flags.has('l') ? "\033P1;0|\033\\" : "")).getBytes(StandardCharsets.US_ASCII);
        call.write(bytes);
        ttys().write(call.screen(), bytes, 0, bytes.length);
    }

    private static List<String> startupLines(Invocation call) throws Exit {
        try {
            Source file = Source.open(call.find(FILE).orElseThrow(() -> cannotOpen(FILE, Errno.ENOENT, 1)));
            return file.text()
                    .content()
                    .lines()
                    .takeWhile(line -> !line.isBlank())
                    .toList();
        } catch (FormatException unreadable) {
            throw new Exit(1, unreadable.diagnostic().toString());
        }
    }

    private static String definition(String key, String string) throws ToolFailure {
        String name = key.toUpperCase(Locale.ROOT);
        int index = KEYS.indexOf(OTHER_NAMES.getOrDefault(name, name));
        if (index < 0 || name.isEmpty()) {
            throw ToolFailure.usage("unknown key '" + key + "'");
        }
        return "\033P1;1|" + (FIRST_KEY + index) + "/"
                + HexFormat.of().formatHex(string.getBytes(StandardCharsets.ISO_8859_1)) + "\033\\";
    }
}
