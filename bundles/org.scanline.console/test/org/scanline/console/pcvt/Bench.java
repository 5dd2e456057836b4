package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.IoctlException;
import org.scanline.console.Rig;
import org.scanline.console.Setup;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;

/** A {@link Rig} with pcvt on it, and short ways to issue its requests. */
final class Bench {
    final Rig rig;
    final Console console;

    /** Requests without an answer. */
    interface Request {
        void on(PcvtDevice device) throws IoctlException;
    }

    /** Settings are {@code key=value}. */
    Bench(String... settings) throws FormatException {
        this(Setup.load(configuration(settings)));
    }

    Bench(Setup setup) throws FormatException {
        rig = new Rig(setup);
        console = rig.console;
    }

    static Configuration configuration(String... settings) {
        return Rig.configuration(settings).override("driver", "pcvt");
    }

    void write(String text) {
        console.write(console.frontScreen(), text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Presses the keys in order, releases them in reverse, and gives what they sent. */
    String chord(Key... keys) {
        rig.typed();
        return rig.press(keys).typed();
    }

    List<Integer> pitches() {
        return rig.tones.stream().map(Tone::hertz).toList();
    }

    /** Runs a tool that must succeed. */
    String run(String line) {
        ToolResult result = rig.run(line);
        assertEquals(0, result.status(), result.errors());
        return result.text();
    }

    int status(String line) {
        return rig.run(line).status();
    }

    <R> R ask(int screen, Console.Requests<PcvtDevice, R> request) throws IoctlException {
        return console.ioctl(PcvtDevice.class, screen, request);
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
