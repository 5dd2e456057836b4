package org.scanline.keymap.table;

import static org.scanline.keymap.table.Keysym.of;

import java.util.Map;

/** The US keymap, strings and compose rules that the Linux console starts with. */
final class LinuxDefaults {
    private static final int SHIFT = 1;
    private static final int ALT_GR = 2;
    private static final int CTRL = 4;
    private static final int ALT = 8;
    private static final int[] COLUMNS = {0, SHIFT, ALT_GR, CTRL, CTRL | SHIFT, ALT, CTRL | ALT};

    /** Three characters a rule, in the kernel's order. */
    private static final String COMPOSE_RULES = """
            `AÀ `aà 'AÁ 'aá ^AÂ ^aâ ~AÃ ~aã "AÄ "aä OAÅ oaå 0AÅ 0aå AAÅ aaå AEÆ aeæ ,CÇ ,cç `EÈ `eè 'EÉ 'eé ^EÊ ^eê
            "EË "eë `IÌ `iì 'IÍ 'ií ^IÎ ^iî "IÏ "iï -DÐ -dð ~NÑ ~nñ `OÒ `oò 'OÓ 'oó ^OÔ ^oô ~OÕ ~oõ "OÖ "oö /OØ /oø
            `UÙ `uù 'UÚ 'uú ^UÛ ^uû "UÜ "uü 'YÝ 'yý THÞ thþ ssß "yÿ szß ijÿ""";

    private final LinuxTable.Builder table = new LinuxTable.Builder();

    private LinuxDefaults() {
        addCharacterKeys();
        addExtraCharacters();
        addModifiers();
        addFunctionKeys();
        addKeypad();
        addEditingKeys();
        addSystemKeys();
        addStrings();
        for (String rule : COMPOSE_RULES.split("\\s")) {
            table.compose(new ComposeRule(rule.charAt(0), rule.charAt(1), rule.charAt(2)));
        }
    }

    static LinuxTable table() {
        return new LinuxDefaults().table.build();
    }

    private void addCharacterKeys() {
        for (UsKeys.Legend legend : UsKeys.legends()) {
            int key = legend.scanCode();
            int type = legend.isLetter() ? Keysym.LETTER : Keysym.LATIN;
            typing(key, of(type, legend.plain()), of(type, legend.shifted()));
            if (legend.control() >= 0) {
                table.set(CTRL, key, legend.control());
            }
            if (legend.isLetter()) {
                table.set(ALT_GR, key, of(type, legend.plain()));
                table.set(CTRL | SHIFT, key, legend.control());
                table.set(CTRL | ALT, key, of(Keysym.META, legend.control()));
            }
        }
        typing(1, 0x1B, 0x1B);
        typing(14, 0x7F, 0x7F);
        typing(15, '\t', '\t');
        typing(57, ' ', ' ');
        typing(86, '<', '>');
        fill(28, of(Keysym.SPEC, 1));
        table.set(ALT, 28, of(Keysym.META, '\r'));
    }

    private void addExtraCharacters() {
        Map.of(3, '@', 5, '$', 8, '{', 9, '[', 10, ']', 11, '}', 12, '\\', 27, '~', 86, '|')
                .forEach((key, character) -> table.set(ALT_GR, key, character));
        Map.of(4, 0x1B, 5, 0x1C, 6, 0x1D, 8, 0x1F, 9, 0x7F, 14, 0x08, 40, 0x07, 41, 0x00, 53, 0x7F, 57, 0x00)
                .forEach((key, control) -> table.set(CTRL, key, control));
        table.set(CTRL | SHIFT, 3, 0x00).set(CTRL | SHIFT, 12, 0x1F);
    }

    private void addModifiers() {
        Map.of(42, 0, 54, 0, 100, 1, 29, 2, 97, 2, 56, 3).forEach((key, bit) -> fill(key, of(Keysym.SHIFT, bit)));
        fill(58, of(Keysym.SPEC, 7));
        fill(69, of(Keysym.SPEC, 8));
    }

    private void addFunctionKeys() {
        for (int n = 1; n <= 12; n++) {
            int key = UsKeys.functionKey(n);
            int shifted = n <= 10 ? n + 9 : n - 1;
            table.set(0, key, of(Keysym.FN, n - 1)).set(CTRL, key, of(Keysym.FN, n - 1));
            table.set(SHIFT, key, of(Keysym.FN, shifted)).set(ALT_GR, key, of(Keysym.CONS, n + 11));
            table.set(ALT, key, of(Keysym.CONS, n - 1)).set(CTRL | ALT, key, of(Keysym.CONS, n - 1));
        }
    }

    private void addKeypad() {
        for (int i = 0; i < UsKeys.KEYPAD.length(); i++) {
            int key = UsKeys.KEYPAD_START + i;
            int value = "0123456789+-*/\r,.".indexOf(UsKeys.KEYPAD.charAt(i));
            fill(key, of(Keysym.PAD, value));
            if (value < 10) {
                table.set(ALT, key, of(Keysym.ASCII, value)).set(ALT_GR, key, of(Keysym.ASCII, 10 + value));
            }
        }
        fill(55, of(Keysym.PAD, 12));
        fill(98, of(Keysym.PAD, 13));
        fill(96, of(Keysym.PAD, 14));
        int[] hexLetters = {30, 48, 46, 32, 18, 33};
        for (int i = 0; i < hexLetters.length; i++) {
            table.set(ALT_GR, hexLetters[i], of(Keysym.ASCII, 20 + i));
        }
    }

    private void addEditingKeys() {
        int[] editing = {102, 110, 111, 107, 104, 109};
        for (int i = 0; i < editing.length; i++) {
            fill(editing[i], of(Keysym.FN, 20 + i));
        }
        int[] arrows = {108, 105, 106, 103};
        for (int i = 0; i < arrows.length; i++) {
            fill(arrows[i], of(Keysym.CUR, i));
        }
    }

    private void addSystemKeys() {
        fill(84, of(Keysym.SPEC, 6));
        fill(101, of(Keysym.SPEC, 5));
        fill(119, of(Keysym.FN, 29));
        table.set(0, 99, 0x1C).set(CTRL, 99, 0x1C).set(ALT, 99, 0x1C);
        Map.of(0, 9, SHIFT, 3, ALT_GR, 2, CTRL, 4, ALT, 9)
                .forEach((column, action) -> table.set(column, 70, of(Keysym.SPEC, action)));
        table.set(SHIFT, 104, of(Keysym.SPEC, 11)).set(SHIFT, 109, of(Keysym.SPEC, 10));
        table.set(CTRL | ALT, 83, of(Keysym.SPEC, 12)).set(CTRL | ALT, 111, of(Keysym.SPEC, 12));
        table.set(CTRL, 52, of(Keysym.SPEC, 14));
        table.set(ALT, 105, of(Keysym.SPEC, 16)).set(ALT, 106, of(Keysym.SPEC, 17));
        table.set(ALT, 103, of(Keysym.SPEC, 18));
    }

    private void addStrings() {
        String csi = UsKeys.ESC + "[";
        for (int i = 0; i < 5; i++) {
            table.string(i, csi + "[" + (char) ('A' + i));
        }
        int[] numbers = {17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34, 1, 2, 3, 4, 5, 6};
        for (int i = 0; i < numbers.length; i++) {
            table.string(5 + i, csi + numbers[i] + "~");
        }
        table.string(26, csi + "M").string(29, csi + "P");
    }

    private void typing(int key, int plain, int shifted) {
        table.set(0, key, plain).set(SHIFT, key, shifted).set(ALT, key, of(Keysym.META, Keysym.value(plain)));
    }

    private void fill(int key, int cell) {
        for (int column : COLUMNS) {
            table.set(column, key, cell);
        }
    }
}
