package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.ConsoleListener;
import org.scanline.console.IoctlException;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** A pcvt on a clock of its own, with all that it has sent to the world. */
final class Bench implements ConsoleListener {
    final Console console;
    final List<String> events = new ArrayList<>();
    private final StringBuilder input = new StringBuilder();
    private long now;

    /** Settings are {@code key=value}. */
    Bench(String... settings) throws FormatException {
        this(Setup.load(configuration(settings)));
    }

    Bench(Setup setup) throws FormatException {
        console = Console.powerOn(setup, this, () -> now);
    }

    static Configuration configuration(String... settings) {
        Configuration configuration = Configuration.DEFAULT.override("driver", "pcvt");
        for (String setting : settings) {
            configuration = configuration.override(setting.split("=")[0], setting.split("=")[1]);
        }
        return configuration;
    }

    @Override
    public void input(int screen, byte[] bytes) {
        input.append(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    @Override
    public void resized(int screen, Size size) {
        events.add(screen + " " + size);
    }

    @Override
    public void bell(Tone tone) {
        events.add(tone.hertz() + " Hz");
    }

    @Override
    public void notice(String message) {
        events.add(message);
    }

    void write(String text) {
        console.write(console.frontScreen(), text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Presses the keys in order, releases them in reverse, and gives what they sent. */
    String chord(Key... keys) {
        input.setLength(0);
        for (int at = 0; at < 2 * keys.length; at++) {
            boolean down = at < keys.length;
            console.key(new KeyEvent(keys[down ? at : 2 * keys.length - 1 - at], down));
        }
        return input.toString();
    }

    void pass(long millis) {
        now += millis;
        console.tick();
    }

    /** Runs a tool that must succeed. */
    String run(String line) {
        ToolResult result = console.run(0, line);
        assertEquals(0, result.status(), result.errors());
        return result.text();
    }

    int status(String line) {
        return console.run(0, line).status();
    }

    String row(int row) {
        return console.snapshot(console.frontScreen()).row(row).stripTrailing();
    }

    <R> R adapter(Function<Adapter, R> reader) {
        return console.inspect((adapter, keyboard) -> reader.apply(adapter));
    }

    <R> R ask(int screen, Console.Requests<PcvtDevice, R> request) throws IoctlException {
        return console.ioctl(PcvtDevice.class, screen, request);
    }

    interface Request {
        void on(PcvtDevice device) throws IoctlException;
    }

    /** The name of the errno, or "ok". */
    String tell(int screen, Request request) {
        try {
            return ask(screen, device -> {
                request.on(device);
                return "ok";
            });
        } catch (IoctlException refused) {
            return refused.errno().name();
        }
    }
}
