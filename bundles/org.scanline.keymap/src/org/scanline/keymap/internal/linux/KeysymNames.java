package org.scanline.keymap.internal.linux;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.keymap.internal.CharacterNames;
import org.scanline.keymap.table.Keysym;

/** The names of a Linux keymap's cells. Those of characters beyond ASCII are in {@link CharacterNames}. */
final class KeysymNames {
    static final String META = "Meta_";
    static final String DEAD2 = "dead2_";

    /** Only recent versions of kbd know this name of F246. */
    static final String BACKTAB = "Backtab";

    private static final String MODIFIERS = "Shift AltGr Control Alt ShiftL ShiftR CtrlL CtrlR CapsShift";
    private static final String ALIASES = """
            Home Find End Select PageUp Prior PageDown Next Backtab F246 Control_h BackSpace Control_i Tab
            Control_j Linefeed Shift_L ShiftL Shift_R ShiftR Control_L CtrlL Control_R CtrlR Alt_L Alt AltL Alt
            AltGr_L Alt Alt_R AltGr AltR AltGr AltGr_R AltGr AltLLock Alt_Lock AltRLock AltGr_Lock SCtrl SControl
            Spawn_Console KeyboardSignal Uncaps_Shift CapsShift dead_caron dead_circumflex dead_breve dead_tilde
            dead_doubleacute dead_tilde dead_ogonek dead_cedilla""";

    private static final Map<String, Integer> CELLS = new LinkedHashMap<>();
    private static final Map<Integer, String> NAMES = new LinkedHashMap<>();

    static {
        addControls();
        add(
                Keysym.FN,
                numbered("F", 1, 20),
                words("", "Find Insert Remove Select Prior Next Macro Help Do Pause"),
                numbered("F", 21, 246));
        add(Keysym.SPEC, words("", """
                VoidSymbol Return Show_Registers Show_Memory Show_State Break Last_Console Caps_Lock Num_Lock
                Scroll_Lock Scroll_Forward Scroll_Backward Boot Caps_On Compose SAK Decr_Console Incr_Console
                KeyboardSignal Bare_Num_Lock"""));
        add(Keysym.PAD, numbered("KP_", 0, 9), words("KP_", "Add Subtract Multiply Divide Enter Comma Period MinPlus"));
        add(Keysym.DEAD, words("dead_", """
                grave acute circumflex tilde diaeresis cedilla macron kbreve abovedot abovering kdoubleacute kcaron
                kogonek iota voiced_sound semivoiced_sound belowdot hook horn stroke abovecomma abovereversedcomma
                doublegrave invertedbreve belowcomma currency greek"""));
        add(Keysym.CONS, numbered("Console_", 1, 63));
        add(Keysym.CUR, words("", "Down Left Right Up"));
        add(Keysym.SHIFT, words("", MODIFIERS));
        add(Keysym.ASCII, numbered("Ascii_", 0, 9), numbered("Hex_", 0, 9), words("Hex_", "A B C D E F"));
        add(
                Keysym.LOCK,
                words("", MODIFIERS).stream().map(name -> name + "_Lock").toList());
        add(Keysym.SLOCK, words("S", MODIFIERS));
        add(Keysym.BRL, List.of("Brl_blank"), numbered("Brl_dot", 1, 10));
        List<String> aliases = words("", ALIASES);
        for (int i = 0; i < aliases.size(); i += 2) {
            CELLS.put(aliases.get(i), CELLS.getOrDefault(aliases.get(i + 1), Keysym.VOID));
        }
    }

    private KeysymNames() {}

    /** The name to show. It leaves out whether Caps Lock acts, and is a number if the cell has no other. */
    static String name(int cell) {
        int character = Keysym.character(cell);
        if (character >= 0) {
            return characterName(character).orElseGet(() -> "U+%04X".formatted(character));
        }
        Optional<String> name =
                switch (Keysym.type(cell)) {
                    case Keysym.META -> characterName(Keysym.value(cell)).map(META::concat);
                    case Keysym.DEAD2 -> characterName(Keysym.value(cell)).map(DEAD2::concat);
                    default -> Optional.ofNullable(NAMES.get(cell));
                };
        return name.orElseGet(() -> number(cell));
    }

    /** The spelling for a file, which means the same under every {@code charset} line and to every loadkeys. */
    static String spell(int cell) {
        String plus = Keysym.type(cell) == Keysym.LETTER ? "+" : "";
        if (Keysym.character(cell) >= 0x80) {
            return plus + "U+%04X".formatted(Keysym.character(cell));
        }
        boolean takesByte = Keysym.type(cell) == Keysym.META || Keysym.type(cell) == Keysym.DEAD2;
        return takesByte && Keysym.value(cell) >= 0x80 ? number(cell) : plus + name(cell);
    }

    /** The cell of an action or a control character. */
    static Optional<Integer> cell(String name) {
        return Optional.ofNullable(CELLS.get(name));
    }

    /** The usual names of the control characters, then those of the actions. */
    static List<String> usual() {
        return List.copyOf(NAMES.values());
    }

    /** Every name that a misspelt one may have been meant as. */
    static List<String> all() {
        Stream<String> meta = IntStream.range(0, 0x80).mapToObj(value -> name(Keysym.of(Keysym.META, value)));
        return Stream.of(CELLS.keySet().stream(), CharacterNames.all().stream(), meta)
                .flatMap(names -> names)
                .toList();
    }

    private static Optional<String> characterName(int codePoint) {
        return codePoint < 0x80 && NAMES.containsKey(codePoint)
                ? Optional.ofNullable(NAMES.get(codePoint))
                : CharacterNames.name(codePoint);
    }

    private static String number(int cell) {
        return "0x%04x".formatted(cell);
    }

    private static void addControls() {
        add(
                Keysym.LATIN,
                List.of("nul"),
                words("Control_", "a b c d e f g"),
                words("", "BackSpace Tab Linefeed"),
                words("Control_", "k l m n o p q r s t u v w x y z"),
                List.of("Escape"),
                words("Control_", "backslash bracketright asciicircum underscore"));
        add("Delete", 0x7F);
    }

    @SafeVarargs
    private static void add(int type, List<String>... runs) {
        int cell = Keysym.of(type, 0);
        for (List<String> run : runs) {
            for (String name : run) {
                add(name, cell++);
            }
        }
    }

    private static void add(String name, int cell) {
        CELLS.put(name, cell);
        NAMES.put(cell, name);
    }

    private static List<String> words(String prefix, String listing) {
        return Stream.of(listing.split("\\s+")).map(prefix::concat).toList();
    }

    private static List<String> numbered(String prefix, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
