package org.scanline.keymap.internal.wscons;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.CharacterNames;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Vocabulary;

/** The symbols of wscons. A Latin-1 name stands for its byte, so the code page says which character that is. */
record WsconsNames(CodePage page) implements Vocabulary {
    static final String VOID = "voidSymbol";

    private static final Map<String, Meaning> ACTIONS = actions();

    /** Names of letters that mean the same in every code page. They are read, and never written. */
    private static final Map<String, Integer> LETTERS = letters();

    private static final Map<String, Integer> CODES = new LinkedHashMap<>();
    private static final Map<Integer, String> NAMES = new HashMap<>();

    static {
        Map<Integer, String> own =
                Map.of(8, "BackSpace", 9, "Tab", 10, "Linefeed", 11, "Clear", 0x1B, "Escape", 0x7F, "Delete");
        for (int code = 0; code < CodePage.SIZE; code++) {
            String name = code >= '0' && code <= '9'
                    ? Character.toString(code)
                    : CharacterNames.name(code).orElse(own.getOrDefault(code, ""));
            if (!name.isEmpty()) {
                CODES.put(name, code);
                NAMES.put(code, name);
            }
        }
    }

    static boolean isCommand(String name) {
        return name.startsWith("Cmd");
    }

    /** What the driver makes of a symbol for Shift and Caps Lock: it goes by Latin-1, whatever the code page. */
    static String upperCase(String name) {
        if (name.matches("f\\d+")) {
            return name.toUpperCase(Locale.ROOT);
        }
        return NAMES.getOrDefault(Character.toUpperCase(CODES.getOrDefault(name, 0)), name);
    }

    static List<String> all() {
        return Stream.of(ACTIONS.keySet(), CODES.keySet(), LETTERS.keySet())
                .flatMap(Set::stream)
                .toList();
    }

    @Override
    public Optional<String> canonical(String input) {
        return Optional.of(input)
                .filter(name -> ACTIONS.containsKey(name) || CODES.containsKey(name) || LETTERS.containsKey(name));
    }

    @Override
    public Meaning meaning(String name) {
        int character = CODES.containsKey(name)
                ? page.codePoint(CODES.getOrDefault(name, 0))
                : LETTERS.getOrDefault(name, CodePage.NONE);
        return character == CodePage.NONE
                ? ACTIONS.getOrDefault(name, Meaning.other(name))
                : Meaning.character(character);
    }

    @Override
    public Optional<String> name(Meaning meaning) {
        if (meaning.is(Effect.CHARACTER)) {
            return meaning.value() == '\r'
                    ? Optional.of("Return")
                    : Optional.ofNullable(NAMES.get(page.code(meaning.value())));
        }
        return Vocabulary.keyOf(ACTIONS, meaning);
    }

    @Override
    public List<String> actionNames() {
        return List.copyOf(ACTIONS.keySet());
    }

    private static Map<String, Meaning> actions() {
        Map<String, Meaning> actions = Vocabulary.effects("""
                voidSymbol NONE Return ENTER Shift_L SHIFT Shift_R SHIFT Control_L CTRL Control_R CTRL Alt_L ALT Alt_R ALT
                Meta_L META Meta_R META Mode_switch ALT_GR Multi_key COMPOSE Caps_Lock CAPS_LOCK Shift_Lock SHIFT_LOCK
                Num_Lock NUM_LOCK Hold_Screen SCROLL_LOCK Home HOME End END Prior PAGE_UP Next PAGE_DOWN Insert INSERT
                Up UP Down DOWN Left LEFT Right RIGHT KP_Delete DELETE Cmd1 CTRL Cmd2 ALT Cmd_Debugger DEBUGGER
                Cmd_ScrollFastUp SCROLL_BACK Cmd_ScrollFastDown SCROLL_FORWARD Cmd_ScrollBack SCROLL_BACK
                Cmd_ScrollFwd SCROLL_FORWARD""");
        for (Accent accent : Accent.values()) {
            if (!accent.wsconsName().isEmpty()) {
                actions.put(accent.wsconsName(), Meaning.of(Effect.DEAD_KEY, accent.spacing()));
            }
        }
        String[] keypad = "0 1 2 3 4 5 6 7 8 9 Add Subtract Multiply Divide Enter Separator Decimal Equal".split(" ");
        for (int i = 0; i < keypad.length; i++) {
            actions.put("KP_" + keypad[i], Meaning.of(Effect.KEYPAD, "0123456789+-*/\r,.=".charAt(i)));
        }
        IntStream.rangeClosed(1, 20).forEach(n -> actions.put("f" + n, Meaning.of(Effect.FUNCTION_KEY, n)));
        IntStream.rangeClosed(1, 20).forEach(n -> actions.put("F" + n, Meaning.other("F" + n)));
        // The last two screens are OpenBSD's.
        IntStream.range(0, 12).forEach(n -> actions.put("Cmd_Screen" + n, Meaning.of(Effect.SCREEN, n + 1)));
        String others = """
                dead_semi dead_colon Zenkaku_Hankaku Hiragana_Katakana Henkan_Mode Henkan Muhenkan KP_F1 KP_F2 KP_F3 KP_F4
                KP_Home KP_Left KP_Up KP_Right KP_Down KP_Prior KP_Next KP_End KP_Begin KP_Insert KP_Space KP_Tab
                KP_Numbersign Power Help Execute Find Select Again Props Undo Front Copy Open Paste Cut Stop Menu Pause
                Print_Screen Cmd Cmd_ResetEmul Cmd_ResetClose Cmd_BacklightOn Cmd_BacklightOff Cmd_BacklightToggle
                Cmd_BrightnessUp Cmd_BrightnessDown Cmd_BrightnessRotate Cmd_ContrastUp Cmd_ContrastDown
                Cmd_ContrastRotate Cmd_ScrollSlowUp Cmd_ScrollSlowDown Cmd_VolumeUp Cmd_VolumeDown Cmd_VolumeToggle
                Cmd_KbdReset Cmd_Sleep Cmd_KbdBacklightToggle Cmd_KbdBacklightUp Cmd_KbdBacklightDown Backtab AudioMute
                AudioLower AudioRaise""";
        Stream.of(others.split("\\s")).forEach(name -> actions.put(name, Meaning.other(name)));
        return actions;
    }

    private static Map<String, Integer> letters() {
        Map<String, Integer> letters = new LinkedHashMap<>();
        CodePage latin2 = CodePage.named("iso-8859-2").orElseThrow();
        IntStream.range(0, CodePage.SIZE)
                .map(latin2::codePoint)
                .filter(letter -> letter >= CodePage.SIZE)
                .forEach(letter -> CharacterNames.name(letter)
                        .ifPresent(name -> letters.put(name.replace("ring", "abovering"), letter)));
        addAlphabet(
                letters,
                "Cyrillic_",
                "абвгдежзийклмнопрстуфхцчшщъыьэюяёії",
                "a be ve ge de ie zhe ze i ishort ka el em en o pe er es te u ef ha tse che sha scha hsighn yeru ssighn e yu ya yo iukr yi");
        addAlphabet(letters, "gr_", "αβγδεζηθικλμνξοπρστυφχψω", "a b g d e z h u i k l m n j o p r s t y f x c v");
        String[] accented = "At Et Ht It Ot Yt Vt at et ht it ot yt vt Id Yd id yd itd ytd teliko_s".split(" ");
        for (int i = 0; i < accented.length; i++) {
            letters.put("gr_" + accented[i], (int) "ΆΈΉΊΌΎΏάέήίόύώΪΫϊϋΐΰς".charAt(i));
        }
        return letters;
    }

    private static void addAlphabet(Map<String, Integer> letters, String prefix, String alphabet, String listing) {
        String[] names = listing.split(" ");
        for (int i = 0; i < names.length; i++) {
            letters.put(prefix + names[i], (int) alphabet.charAt(i));
            letters.put(prefix + names[i].toUpperCase(Locale.ROOT), (int) Character.toUpperCase(alphabet.charAt(i)));
        }
    }
}
