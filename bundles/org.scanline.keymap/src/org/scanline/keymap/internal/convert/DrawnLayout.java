package org.scanline.keymap.internal.convert;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;

/** Reads the drawing of a {@link BuiltInLayout}. */
public final class DrawnLayout {
    private static final Pattern LEGEND = Pattern.compile("(◌?)(.)");

    private DrawnLayout() {}

    public static Layout parse(String drawing) {
        List<Key> keys = new ArrayList<>(List.of(Key.GRAVE));
        keys.addAll(EnumSet.range(Key.DIGIT_1, Key.EQUALS));
        keys.addAll(EnumSet.range(Key.Q, Key.RIGHT_BRACKET));
        keys.add(Key.BACKSLASH);
        keys.addAll(EnumSet.range(Key.A, Key.APOSTROPHE));
        keys.add(Key.ISO_EXTRA);
        keys.addAll(EnumSet.range(Key.Z, Key.SLASH));

        Map<Key, Row> rows = new EnumMap<>(Key.class);
        String[] caps = drawing.split("\\s+");
        for (int i = 0; i < caps.length; i++) {
            rows.put(keys.get(i), row(caps[i]));
        }
        boolean thirdLevel =
                rows.values().stream().anyMatch(row -> row.stated(Level.ALT_GR).isPresent());
        rows.put(Key.RIGHT_ALT, Row.of(Meaning.of(thirdLevel ? Effect.ALT_GR : Effect.ALT)));
        return new Layout(rows, Map.of(), new Losses());
    }

    private static Row row(String cap) {
        Map<Integer, Meaning> cells = new HashMap<>();
        Matcher legend = LEGEND.matcher(cap);
        while (legend.find()) {
            cells.put(
                    cells.size(),
                    Meaning.of(
                            legend.group(1).isEmpty() ? Effect.CHARACTER : Effect.DEAD_KEY,
                            legend.group(2).charAt(0)));
        }
        return Row.withUsualCaps(cells);
    }
}
