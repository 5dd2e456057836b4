package org.scanline.console;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Rasteriser;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** A console on a clock that the test moves, with a record of all that it sends. */
public final class Rig implements ConsoleListener {
    public final Console console;
    public final List<Tone> tones = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final List<Size> sizes = new ArrayList<>();

    private final StringBuilder typed = new StringBuilder();
    private long now;

    public Rig(Setup setup) throws FormatException {
        console = Console.powerOn(setup, this, () -> now);
    }

    /** Takes KEY=VALUE settings. */
    public static Rig with(String... settings) throws FormatException {
        return new Rig(Setup.load(configuration(settings)));
    }

    public static Configuration configuration(String... settings) {
        Configuration configuration = Configuration.DEFAULT;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            configuration = configuration.override(parts[0], parts[1]);
        }
        return configuration;
    }

    /** A raw font whose every line is the glyph's code. */
    public static BitmapFont stripes(int height) {
        List<Glyph> glyphs = IntStream.range(0, 256)
                .mapToObj(code -> Glyph.of(Bitmap.of(8, height, (x, y) -> (code << x & 0x80) != 0)))
                .toList();
        return BitmapFont.of(8, height, glyphs).withCodePage(CodePage.CP437);
    }

    public Rig write(String text) {
        console.write(0, text.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    /** Presses the keys in order, and releases them in reverse. */
    public Rig press(Key... keys) {
        Arrays.stream(keys).forEach(key -> console.key(new KeyEvent(key, true)));
        for (int at = keys.length - 1; at >= 0; at--) {
            console.key(new KeyEvent(keys[at], false));
        }
        return this;
    }

    /** What the ttys have received since the last call. */
    public String typed() {
        String text = typed.toString();
        typed.setLength(0);
        return text;
    }

    public void pass(long millis) {
        long end = now + millis;
        while (console.nextDeadline().orElse(Long.MAX_VALUE) <= end) {
            now = console.nextDeadline().getAsLong();
            console.tick();
        }
        now = end;
    }

    public String row(int row) {
        return console.snapshot(console.frontScreen()).row(row).stripTrailing();
    }

    public <R> R adapter(Function<Adapter, R> reader) {
        return console.inspect((adapter, keyboard) -> reader.apply(adapter));
    }

    /** A cell as the adapter has it, with cursor, selection and pointer. */
    public int shown(int row, int column) {
        return adapter(adapter -> (int) adapter.cells()[row * adapter.mode().columns() + column]);
    }

    public int[] pixels() {
        Rasteriser rasteriser = new Rasteriser();
        adapter(adapter -> rasteriser.render(adapter, BlinkPhase.ON));
        return rasteriser.frame().pixels();
    }

    public ToolResult run(String command) {
        return console.run(0, command);
    }

    @Override
    public void input(int screen, byte[] bytes) {
        typed.append(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    @Override
    public void resized(int screen, Size size) {
        sizes.add(size);
    }

    @Override
    public void bell(Tone tone) {
        tones.add(tone);
    }

    @Override
    public void notice(String message) {
        notices.add(message);
    }
}
