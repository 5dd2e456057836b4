package org.scanline.keymap.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.hardware.keyboard.Key;

/** How each system numbers the keys of a PC keyboard. */
public enum KeyNumbering {
    SYSCONS("""
            KEYPAD_ENTER 89 RIGHT_CTRL 90 KEYPAD_DIVIDE 91 PRINT_SCREEN 92 RIGHT_ALT 93 HOME 94 UP 95 PAGE_UP 96
            LEFT 97 RIGHT 98 END 99 DOWN 100 PAGE_DOWN 101 INSERT 102 DELETE 103 PAUSE 104 BREAK 104
            LEFT_WINDOWS 105 RIGHT_WINDOWS 106 MENU 107"""),
    LINUX("""
            RO 89 HENKAN 92 KANA 93 MUHENKAN 94 KEYPAD_ENTER 96 RIGHT_CTRL 97 KEYPAD_DIVIDE 98 PRINT_SCREEN 99
            RIGHT_ALT 100 BREAK 101 HOME 102 UP 103 PAGE_UP 104 LEFT 105 RIGHT 106 END 107 DOWN 108 PAGE_DOWN 109
            INSERT 110 DELETE 111 PAUSE 119 YEN 124 LEFT_WINDOWS 125 RIGHT_WINDOWS 126 MENU 127"""),
    /** Of the {@code pckbd} driver. */
    WSCONS("""
            PAUSE 127 KEYPAD_ENTER 156 RIGHT_CTRL 157 KEYPAD_DIVIDE 181 PRINT_SCREEN 183 RIGHT_ALT 184 BREAK 198
            HOME 199 UP 200 PAGE_UP 201 LEFT 203 RIGHT 205 END 207 DOWN 208 PAGE_DOWN 209 INSERT 210 DELETE 211
            LEFT_WINDOWS 219 RIGHT_WINDOWS 220 MENU 221"""),
    /** The usages of the USB keyboard page, which wscons uses with the {@code ukbd} driver. */
    USB("""
            A 4 B C D E F G H I J K L M N O P Q R S T U V W X Y Z DIGIT_1 DIGIT_2 DIGIT_3 DIGIT_4 DIGIT_5 DIGIT_6
            DIGIT_7 DIGIT_8 DIGIT_9 DIGIT_0 ENTER ESCAPE BACKSPACE TAB SPACE MINUS EQUALS LEFT_BRACKET RIGHT_BRACKET
            BACKSLASH SEMICOLON 51 APOSTROPHE GRAVE COMMA PERIOD SLASH CAPS_LOCK F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11
            F12 PRINT_SCREEN SCROLL_LOCK PAUSE INSERT HOME PAGE_UP DELETE END PAGE_DOWN RIGHT LEFT DOWN UP NUM_LOCK
            KEYPAD_DIVIDE KEYPAD_MULTIPLY KEYPAD_MINUS KEYPAD_PLUS KEYPAD_ENTER KEYPAD_1 KEYPAD_2 KEYPAD_3 KEYPAD_4
            KEYPAD_5 KEYPAD_6 KEYPAD_7 KEYPAD_8 KEYPAD_9 KEYPAD_0 KEYPAD_PERIOD ISO_EXTRA MENU RO 135 KANA YEN HENKAN
            MUHENKAN LEFT_CTRL 224 LEFT_SHIFT LEFT_ALT LEFT_WINDOWS RIGHT_CTRL RIGHT_SHIFT RIGHT_ALT RIGHT_WINDOWS""", false),
    /** IBM's position numbers. */
    PCVT("""
            GRAVE 1 DIGIT_1 DIGIT_2 DIGIT_3 DIGIT_4 DIGIT_5 DIGIT_6 DIGIT_7 DIGIT_8 DIGIT_9 DIGIT_0 MINUS EQUALS
            BACKSPACE 15 TAB Q W E R T Y U I O P LEFT_BRACKET RIGHT_BRACKET BACKSLASH CAPS_LOCK A S D F G H J K L
            SEMICOLON APOSTROPHE ENTER 43 LEFT_SHIFT ISO_EXTRA Z X C V B N M COMMA PERIOD SLASH RIGHT_SHIFT 57
            LEFT_CTRL LEFT_ALT 60 SPACE RIGHT_ALT RIGHT_CTRL 64 INSERT 75 DELETE LEFT 79 HOME END UP 83 DOWN PAGE_UP
            PAGE_DOWN RIGHT 89 NUM_LOCK KEYPAD_7 KEYPAD_4 KEYPAD_1 KEYPAD_DIVIDE 95 KEYPAD_8 KEYPAD_5 KEYPAD_2
            KEYPAD_0 KEYPAD_MULTIPLY KEYPAD_9 KEYPAD_6 KEYPAD_3 KEYPAD_PERIOD KEYPAD_MINUS KEYPAD_PLUS
            KEYPAD_ENTER 108 ESCAPE 110 F1 112 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 PRINT_SCREEN SCROLL_LOCK PAUSE
            BREAK 126 SYSRQ""", false);

    private final Map<Key, Integer> numbers = new EnumMap<>(Key.class);
    private final Map<Integer, Key> keys = new HashMap<>();

    KeyNumbering(String listing) {
        this(listing, true);
    }

    /**
     * Reads a listing in which a key without a number follows on from the key before it.
     *
     * @param scanCodes whether unlisted keys go by their scan codes
     */
    KeyNumbering(String listing, boolean scanCodes) {
        Matcher item = Pattern.compile("(\\w+)(?:\\s(\\d+))?").matcher(listing);
        int number = 0;
        while (item.find()) {
            number = item.group(2) == null ? number + 1 : Integer.parseInt(item.group(2));
            add(Key.valueOf(item.group(1)), number);
        }
        for (Key key : Key.values()) {
            if (scanCodes && !numbers.containsKey(key)) {
                add(key, key.scanCode());
            }
        }
    }

    public OptionalInt number(Key key) {
        return numbers.containsKey(key) ? OptionalInt.of(numbers.getOrDefault(key, 0)) : OptionalInt.empty();
    }

    public Optional<Key> key(int number) {
        return Optional.ofNullable(keys.get(number));
    }

    private void add(Key key, int number) {
        numbers.put(key, number);
        keys.putIfAbsent(number, key);
    }
}
