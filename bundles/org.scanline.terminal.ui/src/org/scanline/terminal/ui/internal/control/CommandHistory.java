package org.scanline.terminal.ui.internal.control;

import java.util.ArrayList;
import java.util.List;

/** The commands that were run, and the place that the arrow keys have reached among them. */
final class CommandHistory {
    private static final int MOST = 200;

    private final List<String> lines = new ArrayList<>();
    private int place;
    private String draft = "";

    void add(String line) {
        lines.remove(line);
        lines.add(line);
        if (lines.size() > MOST) {
            lines.remove(0);
        }
        place = lines.size();
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** The line that is this many steps later. After the last comes what was being typed. */
    String move(int steps, String shown) {
        if (place == lines.size()) {
            draft = shown;
        }
        place = Math.max(0, Math.min(lines.size(), place + steps));
        return place == lines.size() ? draft : lines.get(place);
    }
}
