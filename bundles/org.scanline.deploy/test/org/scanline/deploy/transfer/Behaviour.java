package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.console.Console;
import org.scanline.console.ConsoleListener;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Rasteriser;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** What a console shows and types, to compare with another. */
final class Behaviour implements ConsoleListener {
    private final Console console;
    private final StringBuilder sent = new StringBuilder();

    Behaviour(Setup setup) throws FormatException {
        console = Console.powerOn(setup, this, () -> 0);
    }

    Console console() {
        return console;
    }

    /** The pixels of ASCII and some Latin-1, in each colour. */
    int[] picture() {
        StringBuilder text = new StringBuilder("\033[m\033[H\033[2J");
        IntStream.rangeClosed(' ', '~').forEach(text::appendCodePoint);
        for (int colour = 0; colour < 16; colour++) {
            text.append("\033[%d;3%dm äÖß½ \033[7mx\033[m".formatted(colour / 8, colour % 8));
        }
        return pictureOf(text.toString());
    }

    /** The pixels after more lines than any screen has. */
    int[] scrolled() {
        return pictureOf("line\r\n".repeat(100));
    }

    private int[] pictureOf(String text) {
        console.write(0, console.codePage().map(page -> page.encode(text)).orElse(text.getBytes(UTF_8)));
        Rasteriser rasteriser = new Rasteriser();
        console.inspect((adapter, keyboard) -> rasteriser.render(adapter, BlinkPhase.ON));
        return rasteriser.frame().pixels();
    }

    /** What each key of the main block sends: plain, with Shift and with AltGr. */
    List<String> typing() {
        List<String> typed = new ArrayList<>();
        for (Key key : Key.values()) {
            if (key.name().matches("[A-Z]|DIGIT.*|.*BRACKET.*|MINUS|SEMICOLON|APOSTROPHE|COMMA|PERIOD|SLASH|SPACE")) {
                typed.add(key + " " + press(key) + " " + press(Key.LEFT_SHIFT, key) + " " + press(Key.RIGHT_ALT, key));
            }
        }
        return typed;
    }

    String press(Key... keys) {
        sent.setLength(0);
        Stream.of(keys).forEach(key -> console.key(new KeyEvent(key, true)));
        Stream.of(keys).forEach(key -> console.key(new KeyEvent(key, false)));
        return sent.toString();
    }

    @Override
    public void input(int screen, byte[] bytes) {
        sent.append(new String(bytes, ISO_8859_1));
    }
}
