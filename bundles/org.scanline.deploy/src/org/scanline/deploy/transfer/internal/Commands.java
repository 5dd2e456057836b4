package org.scanline.deploy.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The commands of an export: those of the script to try it, some of which rc.local repeats at each boot. */
public final class Commands {
    private enum Boot {
        NEVER,
        ONCE,
        ON_EACH_SCREEN
    }

    /** Without a device it acts on the screen that it is run from. */
    private record Command(Boot boot, List<String> words, String device) {
        String line(UnaryOperator<String> spelling) {
            String screen = device.isEmpty() ? "" : " <" + Sh.word(device) + " >" + Sh.word(device) + " 2>&1";
            return Sh.command(words.stream().map(spelling).toList()) + screen;
        }
    }

    private final List<Command> all = new ArrayList<>();

    /** For what a settings file does at boot. */
    public void onTrial(String... words) {
        all.add(new Command(Boot.NEVER, List.of(words), ""));
    }

    public void once(String... words) {
        all.add(new Command(Boot.ONCE, List.of(words), ""));
    }

    /** For a tool that acts on the screen of its standard input or output. */
    public void onEachScreen(String... words) {
        all.add(new Command(Boot.ON_EACH_SCREEN, List.of(words), ""));
    }

    /** Once, on the screen with this device if there is one. */
    void on(String device, List<String> words) {
        all.add(new Command(Boot.ONCE, words, device));
    }

    /** With the files taken from the current folder. */
    List<String> trial() {
        return all.stream().map(command -> command.line(Commands::local)).toList();
    }

    List<String> atBoot(String screens) {
        List<String> lines = new ArrayList<>();
        boolean looping = false;
        for (Command command :
                all.stream().filter(each -> each.boot() != Boot.NEVER).toList()) {
            if (looping != (command.boot() == Boot.ON_EACH_SCREEN)) {
                looping = !looping;
                lines.add(looping ? "for tty in " + screens + "; do {" : endOfLoop());
            }
            lines.add((looping ? "\t" : "") + command.line(word -> word));
        }
        if (looping) {
            lines.add(endOfLoop());
        }
        return lines;
    }

    private static String endOfLoop() {
        return "} <\"$tty\" >\"$tty\"; done";
    }

    private static String local(String word) {
        return word.startsWith(Shipment.HOME) ? "./" + word.substring(Shipment.HOME.length()) : word;
    }
}
