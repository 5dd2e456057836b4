package org.scanline.console.internal.syscons;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.scanline.console.internal.Numbers;
import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.hardware.Tone;

/** The words for cursor, bell and key repeat that the tools, rc.conf and a configuration share. */
public final class SettingWords {
    public static final List<String> CURSORS = List.of("normal", "blink", "destructive");
    public static final List<String> BELLS = List.of("normal", "visual", "off", "quiet.normal", "quiet.visual");
    public static final List<String> REPEATS = List.of("slow", "normal", "fast");
    public static final String BELL_FORM = "duration.pitch or [quiet.]visual|normal|off";
    public static final String REPEAT_FORM = "delay.repeat or slow|normal|fast";

    private static final String QUIET = "quiet.";
    private static final Map<String, String> NAMED_REPEATS =
            Map.of("slow", "1000.500", "normal", "500.125", "fast", "0.0");

    /**
     * A bell.
     *
     * @param type the bits of CONS_BELLTYPE
     * @param sequence what sets a terminal's pitch and duration; empty to leave them
     */
    public record BellStyle(int type, String sequence) {}

    private SettingWords() {}

    /** The bits of CONS_CURSORTYPE. */
    public static OptionalInt cursor(String word) {
        return switch (word) {
            case "normal" -> OptionalInt.of(0);
            case "blink" -> OptionalInt.of(TerminalRequests.CONS_BLINK_CURSOR);
            case "destructive" ->
                OptionalInt.of(TerminalRequests.CONS_BLINK_CURSOR | TerminalRequests.CONS_CHAR_CURSOR);
            default -> OptionalInt.empty();
        };
    }

    public static Optional<BellStyle> bell(String word) {
        int quiet = word.startsWith(QUIET) ? TerminalRequests.CONS_QUIET_BELL : 0;
        String rest = quiet == 0 ? word : word.substring(QUIET.length());
        return switch (rest) {
            case "visual" -> Optional.of(new BellStyle(quiet | TerminalRequests.CONS_VISUAL_BELL, ""));
            case "normal" -> Optional.of(audible(quiet, Bell.DIVISOR, Bell.DURATION));
            case "off" -> Optional.of(audible(quiet, 0, 0));
            default -> pair(rest).map(two -> audible(quiet, two[1] == 0 ? 0 : Tone.TIMER_HERTZ / two[1], two[0] / 10));
        };
    }

    public static Optional<KeyboardRequests.Repeat> repeat(String word) {
        return pair(NAMED_REPEATS.getOrDefault(word, word)).map(two -> new KeyboardRequests.Repeat(two[0], two[1]));
    }

    /** One of the {@code CSI = n X} sequences, which set colours and border. */
    public static String consoleSequence(int value, char letter) {
        return "\u001B[=" + value + letter;
    }

    private static BellStyle audible(int type, int divisor, int duration) {
        return new BellStyle(type, "\u001B[=" + divisor + ";" + duration + "B");
    }

    private static Optional<int[]> pair(String text) {
        int[] numbers = Stream.of(text.split("\\.", -1))
                .mapToInt(part -> Numbers.parse(part).orElse(-1))
                .toArray();
        return numbers.length == 2 && numbers[0] >= 0 && numbers[1] >= 0 ? Optional.of(numbers) : Optional.empty();
    }
}
