package org.scanline.console.internal.syscons;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;

/** The virtual terminals, each of which comes into being when it is first used. */
final class Terminals {
    private static final Map<String, Character> COLOUR_SEQUENCES = Map.of(
            Setting.BORDER, 'A',
            Setting.FOREGROUND, 'F',
            Setting.BACKGROUND, 'G',
            Setting.REVERSE_FOREGROUND, 'H',
            Setting.REVERSE_BACKGROUND, 'I');

    private final Syscons sc;
    private final int count;
    private final Layout bootLayout;
    private final Map<Integer, VirtualTerminal> existing = new HashMap<>();
    private Configuration configuration;

    Terminals(Syscons sc, Setup setup) {
        this.sc = sc;
        this.configuration = setup.configuration();
        this.count = sc.options.terminals();
        Size size = configuration.size();
        this.bootLayout = Layout.offered(configuration, Loader.heights(setup)).stream()
                .filter(layout -> layout.size().equals(size))
                .findFirst()
                .orElseThrow();
    }

    int count() {
        return count;
    }

    Layout bootLayout() {
        return bootLayout;
    }

    void setConfiguration(Configuration newConfiguration) {
        configuration = newConfiguration;
    }

    VirtualTerminal get(int number) {
        VirtualTerminal terminal = existing.get(number);
        if (terminal == null) {
            terminal = new VirtualTerminal(sc, number, bootLayout);
            existing.put(number, terminal);
            configure(terminal);
        }
        return terminal;
    }

    Collection<VirtualTerminal> existing() {
        return existing.values();
    }

    boolean exists(int number) {
        return existing.containsKey(number);
    }

    boolean isOpen(int number) {
        return exists(number) && get(number).isOpen();
    }

    /** Whether the shared pool can give a terminal a history of this many rows. */
    boolean hasRoom(VirtualTerminal asking, int rows) {
        int taken = existing().stream()
                .mapToInt(each -> beyondUsual(each, each == asking ? rows : each.historyRows()))
                .sum();
        return taken <= sc.options.historyPool();
    }

    private int beyondUsual(VirtualTerminal terminal, int rows) {
        int extra = rows - Math.max(sc.options.historySize(), terminal.size().rows());
        return Math.max(0, Math.min(extra, sc.options.historyPool() + 1));
    }

    private void configure(VirtualTerminal terminal) {
        COLOUR_SEQUENCES.forEach((key, letter) -> {
            int colour = ColourNames.OF_VIDCONTROL.indexOf(configuration.get(key));
            if (colour >= 0) {
                terminal.emulator()
                        .write(SettingWords.consoleSequence(colour, letter).getBytes(StandardCharsets.US_ASCII));
            }
        });
        terminal.emulator().clear();
        SettingWords.bell(configuration.get(Setting.BELL)).ifPresent(terminal::setBell);
        if (sc.options.history()) {
            int wanted = configuration.number(Setting.HISTORY);
            terminal.setHistoryRows(wanted > 0 && hasRoom(terminal, wanted) ? wanted : sc.options.historySize());
        }
    }
}
