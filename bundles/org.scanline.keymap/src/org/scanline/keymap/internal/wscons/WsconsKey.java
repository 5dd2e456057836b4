package org.scanline.keymap.internal.wscons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What wscons holds for one key.
 *
 * @param command what it does with Cmd1 and Cmd2 held; a bare {@code Cmd} makes the first symbol the command
 * @param symbols plain, with Shift, with AltGr, and with both
 */
record WsconsKey(String command, List<String> symbols) {
    static final int LEVELS = 4;
    static final String BARE_COMMAND = "Cmd";
    static final WsconsKey NONE = of(List.of());

    /** Takes the words after the equals sign, and fills in what they leave out. */
    static WsconsKey of(List<String> words) {
        boolean hasCommand = !words.isEmpty() && WsconsNames.isCommand(words.get(0));
        String command = hasCommand ? words.get(0) : WsconsNames.VOID;
        List<String> symbols = new ArrayList<>(words.subList(hasCommand ? 1 : 0, words.size()));
        if (command.equals(BARE_COMMAND) && symbols.size() > 1) {
            symbols.remove(0);
        } else if (command.equals(BARE_COMMAND) || symbols.isEmpty()) {
            symbols.addAll(Collections.nCopies(LEVELS - symbols.size(), WsconsNames.VOID));
        }
        if (symbols.size() % 2 == 1) {
            symbols.add(WsconsNames.upperCase(symbols.get(symbols.size() - 1)));
        }
        if (symbols.size() < LEVELS) {
            symbols.addAll(List.copyOf(symbols));
        }
        return new WsconsKey(command, List.copyOf(symbols));
    }

    boolean has(String symbol) {
        return command.equals(symbol) || symbols.contains(symbol);
    }

    /** The fewest words that say all this; none if the format has no way to. */
    Optional<String> text() {
        return IntStream.rangeClosed(0, LEVELS)
                .mapToObj(count -> Stream.concat(
                                Stream.of(command).filter(WsconsNames::isCommand),
                                symbols.stream().limit(count))
                        .toList())
                .filter(words -> !words.isEmpty() && of(words).equals(this))
                .filter(words -> words.stream().skip(1).noneMatch(WsconsNames::isCommand)
                        || command.equals(BARE_COMMAND) && words.size() == 2)
                .map(words -> String.join(" ", words))
                .findFirst();
    }

    static String line(int number, String text) {
        return "keycode " + number + " = " + text;
    }
}
