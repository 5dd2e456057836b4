package org.scanline.cli.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Presses the keys of each line of a file on a fresh console, and prints what the tty receives. */
@Command(name = "type", description = "Press keys on a console, and print the bytes that they send.")
final class TypeCommand implements Callable<Integer> {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern EVENT = Pattern.compile("[+-]\\d{1,4}");

    private final Streams streams;

    @Mixin
    private ConsoleOptions console = new ConsoleOptions();

    @Option(
            names = "--format",
            paramLabel = "hex|text",
            description = "Hexadecimal bytes (the default), or text with ^X for controls.")
    private Output format = Output.HEX;

    @Parameters(paramLabel = "FILE", description = "Lines such as +42 +30 -30 -42, in the driver's key numbers.")
    private String file = Streams.STANDARD;

    private enum Output {
        HEX,
        TEXT
    }

    TypeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        Setup setup = ConsoleOptions.load(console.configuration(streams), streams);
        int status = ConsoleOptions.reportStartup(Console.powerOn(setup), streams);
        Source source = streams.read(file);
        for (Text.Line line : source.text().lines()) {
            Replies replies = new Replies();
            Console fresh = replies.powerOn(setup);
            try {
                press(line, fresh, source);
                streams.println(
                        format == Output.HEX
                                ? HexFormat.of().formatHex(replies.bytes())
                                : asText(replies.bytes(), fresh));
            } catch (FormatException e) {
                // An empty line keeps the others beside their input.
                streams.report(e.diagnostic());
                streams.println("");
                status = Batch.BAD_INPUT;
            }
        }
        return status;
    }

    private static void press(Text.Line line, Console target, Source source) throws FormatException {
        Matcher word = WORD.matcher(line.text());
        while (word.find() && !word.group().startsWith("#")) {
            String event = word.group();
            if (!EVENT.matcher(event).matches()) {
                throw source.error(
                        line.place(word.start()),
                        "'" + event + "' is no key event; write +30 to press key 30 and -30 to release it");
            }
            if (!target.keyNumber(Integer.parseInt(event.substring(1)), event.startsWith("+"))) {
                throw source.error(
                        line.place(word.start()),
                        target.setup().configuration().driver() + " has no key " + event.substring(1));
            }
        }
    }

    private static String asText(byte[] bytes, Console target) {
        Optional<CodePage> page = target.codePage();
        boolean unicode = page.isEmpty()
                || CodePage.namesUnicode(target.setup().configuration().get(Setting.CHARSET));
        String text =
                unicode ? new String(bytes, StandardCharsets.UTF_8) : page.get().decode(bytes);
        StringBuilder visible = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (Character.isISOControl(character)) {
                visible.append(character < 0x80 ? "^" : "M-^").append((char) (character & 0x7F ^ 0x40));
            } else {
                visible.appendCodePoint(character);
            }
        });
        return visible.toString();
    }
}
