package org.scanline.keymap.ui.internal.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scanline.hardware.keyboard.Key;

/** The physical keyboards that can be drawn. */
public enum KeyboardShape {
    ANSI("ANSI, 104 keys", Rows.FUNCTION + Rows.DIGITS + """
            BACKSPACE:2
            TAB:1.5 Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET BACKSLASH:1.5
            CAPS_LOCK:1.75 A S D F G H J K L SEMICOLON APOSTROPHE ENTER:2.25
            LEFT_SHIFT:2.25 Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT:2.75
            """ + Rows.BOTTOM, Rows.SIDE),
    ISO(
            "ISO, 105 keys",
            Rows.FUNCTION + Rows.DIGITS + "BACKSPACE:2\n" + Rows.BESIDE_TALL_ENTER + """
            LEFT_SHIFT:1.25 ISO_EXTRA Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT:2.75
            """ + Rows.BOTTOM,
            Rows.SIDE),
    JIS("JIS, 109 keys", Rows.FUNCTION + Rows.DIGITS + "YEN BACKSPACE\n" + Rows.BESIDE_TALL_ENTER + """
            LEFT_SHIFT:2.25 Z X C V B N M COMMA PERIOD SLASH RO RIGHT_SHIFT:1.75
            LEFT_CTRL:1.25 LEFT_WINDOWS LEFT_ALT:1.25 MUHENKAN:1.25 SPACE:3.25 HENKAN:1.25 KANA:1.25 RIGHT_ALT:1.25 \
            RIGHT_WINDOWS MENU RIGHT_CTRL:1.25
            """, Rows.SIDE),
    AT("AT, 84 keys", "F1 F2 0.25 " + Rows.DIGITS + """
            BACKSLASH BACKSPACE
            F3 F4 0.25 TAB:1.5 Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET ENTER:1.5:2:-0.75
            F5 F6 0.25 LEFT_CTRL:1.75 A S D F G H J K L SEMICOLON APOSTROPHE
            F7 F8 0.25 LEFT_SHIFT:2.25 Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT:2.75
            F9 F10 0.25 LEFT_ALT:1.75 1 SPACE:9.5 1 CAPS_LOCK:1.75
            """, """
            ESCAPE NUM_LOCK SCROLL_LOCK SYSRQ
            KEYPAD_7 KEYPAD_8 KEYPAD_9 KEYPAD_MULTIPLY
            KEYPAD_4 KEYPAD_5 KEYPAD_6 KEYPAD_MINUS
            KEYPAD_1 KEYPAD_2 KEYPAD_3 KEYPAD_PLUS:1:2
            KEYPAD_0:2 KEYPAD_PERIOD
            """);

    private static final double GAP = 0.25;

    private final String title;
    private final List<KeyPlace> places = new ArrayList<>();

    /**
     * Each line of a listing is a row, and an empty line a small gap. A number is a gap too. A key may be followed by
     * its width, its height, and how far its lower row is indented.
     */
    KeyboardShape(String title, String main, String side) {
        this.title = title;
        read(main, 0, false);
        read(side, width(false) + GAP, true);
    }

    public String title() {
        return title;
    }

    public List<KeyPlace> places(boolean withSide) {
        return places.stream().filter(place -> withSide || !place.side()).toList();
    }

    public Optional<KeyPlace> placeOf(Key key) {
        return places.stream().filter(place -> place.key() == key).findFirst();
    }

    public double width(boolean withSide) {
        return places(withSide).stream().mapToDouble(KeyPlace::right).max().orElse(0);
    }

    public double height() {
        return places.stream().mapToDouble(KeyPlace::bottom).max().orElse(0);
    }

    /** The next key to the left or right, or up or down; the key itself at the edge. */
    public Key neighbour(Key key, int across, int down) {
        KeyPlace from = placeOf(key).orElse(places.get(0));
        return places.stream()
                .filter(place -> Double.isFinite(from.distance(place, across, down)))
                .min(Comparator.comparingDouble(place -> from.distance(place, across, down)))
                .orElse(from)
                .key();
    }

    private void read(String listing, double left, boolean side) {
        double top = 0;
        for (String row : listing.lines().toList()) {
            if (row.isEmpty()) {
                top += GAP;
            } else {
                readRow(row, left, top++, side);
            }
        }
    }

    private void readRow(String row, double start, double top, boolean side) {
        double left = start;
        for (String item : row.split(" ")) {
            if (Character.isDigit(item.charAt(0))) {
                left += Double.parseDouble(item);
            } else {
                String[] parts = item.split(":");
                double width = number(parts, 1, 1);
                places.add(new KeyPlace(
                        Key.valueOf(parts[0]),
                        left,
                        top,
                        width,
                        number(parts, 2, 1),
                        left + number(parts, 3, 0),
                        side));
                left += width;
            }
        }
    }

    private static double number(String[] parts, int index, double absent) {
        return index < parts.length ? Double.parseDouble(parts[index]) : absent;
    }

    /** What several shapes have in common. */
    private static final class Rows {
        static final String FUNCTION = "ESCAPE 1 F1 F2 F3 F4 0.5 F5 F6 F7 F8 0.5 F9 F10 F11 F12\n\n";
        static final String DIGITS =
                "GRAVE DIGIT_1 DIGIT_2 DIGIT_3 DIGIT_4 DIGIT_5 DIGIT_6 DIGIT_7 DIGIT_8 DIGIT_9 DIGIT_0 MINUS EQUALS ";
        static final String BESIDE_TALL_ENTER = """
                TAB:1.5 Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET ENTER:1.5:2:0.25
                CAPS_LOCK:1.75 A S D F G H J K L SEMICOLON APOSTROPHE BACKSLASH
                """;
        static final String BOTTOM = """
                LEFT_CTRL:1.25 LEFT_WINDOWS:1.25 LEFT_ALT:1.25 SPACE:6.25 \
                RIGHT_ALT:1.25 RIGHT_WINDOWS:1.25 MENU:1.25 RIGHT_CTRL:1.25
                """;
        static final String SIDE = """
                PRINT_SCREEN SCROLL_LOCK PAUSE

                INSERT HOME PAGE_UP 0.25 NUM_LOCK KEYPAD_DIVIDE KEYPAD_MULTIPLY KEYPAD_MINUS
                DELETE END PAGE_DOWN 0.25 KEYPAD_7 KEYPAD_8 KEYPAD_9 KEYPAD_PLUS:1:2
                3.25 KEYPAD_4 KEYPAD_5 KEYPAD_6
                1 UP 1.25 KEYPAD_1 KEYPAD_2 KEYPAD_3 KEYPAD_ENTER:1:2
                LEFT DOWN RIGHT 0.25 KEYPAD_0:2 KEYPAD_PERIOD
                """;

        private Rows() {}
    }
}
