package org.scanline.keymap.internal.kbd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsTable;

/** The words of {@code .kbd} files, and what they mean under one code page. */
final class KbdNames implements Vocabulary {
    static final List<String> CONTROLS = List.of(
            "nul soh stx etx eot enq ack bel bs ht nl vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us"
                    .split(" "));

    /** Every word but those that take a number, by what it stands for. */
    static final Map<String, SysconsEntry> WORDS = words();

    /** Function keys up to this one are F1 to F12 with their modifiers. */
    private static final int LAST_F_KEY = 48;

    private static final int DELETE = 0x7F;
    private static final Map<String, Meaning> EFFECTS = Vocabulary.effects("""
            nop NONE lshift SHIFT rshift SHIFT lctrl CTRL rctrl CTRL lalt ALT ralt ALT ashift ALT_GR meta META
            lshifta SHIFT rshifta SHIFT lctrla CTRL rctrla CTRL lalta ALT ralta ALT clock CAPS_LOCK nlock NUM_LOCK
            slock SCROLL_LOCK alock ALT_GR_LOCK btab BACK_TAB nscr NEXT_SCREEN pscr PREVIOUS_SCREEN boot REBOOT
            halt HALT pdwn POWER_OFF debug DEBUGGER paste PASTE fkey49 HOME fkey50 UP fkey51 PAGE_UP fkey53 LEFT
            fkey55 RIGHT fkey57 END fkey58 DOWN fkey59 PAGE_DOWN fkey60 INSERT fkey61 DELETE""");

    private final Optional<CodePage> page;

    KbdNames(Optional<CodePage> page) {
        this.page = page;
    }

    /** An entry as {@code kbdcontrol -d} spells it. */
    static String spell(SysconsEntry entry) {
        int value = entry.value();
        return switch (entry.action()) {
            case CHARACTER -> spellCharacter(value);
            case FKEY, SCR -> lowerCase(entry.action()) + (value < 10 ? "0" : "") + value;
            case ACCENT -> SysconsAccent.NAMES.get(value);
            default -> lowerCase(entry.action());
        };
    }

    /** The code point that a character of the table is, or -1. */
    int codePoint(int character) {
        return page.map(chosen -> chosen.codePoint(character)).orElse(character);
    }

    /** The character of the table that a code point is, or -1. */
    int character(int codePoint) {
        return page.map(chosen -> chosen.code(codePoint)).orElse(codePoint);
    }

    @Override
    public Optional<String> canonical(String input) {
        return entry(input).map(KbdNames::spell);
    }

    Optional<SysconsEntry> entry(String name) {
        return KbdLexer.soleEntry(name).filter(entry -> page.isEmpty() || entry.value() < CodePage.SIZE);
    }

    @Override
    public Meaning meaning(String name) {
        return meaning(entry(name).orElseThrow());
    }

    Meaning meaning(SysconsEntry entry) {
        String name = spell(entry);
        int value = entry.value();
        if (entry.isCharacter() && codePoint(value) != CodePage.NONE) {
            return Meaning.character(codePoint(value));
        }
        if (entry.action() == SysconsAction.FKEY && value <= LAST_F_KEY) {
            return Meaning.of(Effect.FUNCTION_KEY, value);
        }
        return switch (entry.action()) {
            case SCR -> Meaning.of(Effect.SCREEN, value);
            case ACCENT -> Meaning.of(Effect.DEAD_KEY, Accent.values()[value].spacing());
            default -> EFFECTS.getOrDefault(name, Meaning.other(name));
        };
    }

    @Override
    public Optional<String> name(Meaning meaning) {
        return entry(meaning).map(KbdNames::spell);
    }

    Optional<SysconsEntry> entry(Meaning meaning) {
        int value = meaning.value();
        return switch (meaning.effect()) {
            case CHARACTER, KEYPAD ->
                Optional.of(SysconsEntry.character(character(value))).filter(entry -> entry.value() >= 0);
            case ENTER -> Optional.of(SysconsEntry.character('\r'));
            case FUNCTION_KEY -> numbered(SysconsAction.FKEY, value, LAST_F_KEY);
            case SCREEN -> numbered(SysconsAction.SCR, value, SysconsTable.SCREENS);
            case DEAD_KEY ->
                Accent.withSpacing(value).map(accent -> new SysconsEntry(SysconsAction.ACCENT, accent.ordinal()));
            default -> Vocabulary.keyOf(EFFECTS, meaning).flatMap(this::entry);
        };
    }

    @Override
    public List<String> actionNames() {
        List<SysconsEntry> entries = new ArrayList<>(WORDS.values());
        IntStream.rangeClosed(1, SysconsTable.SCREENS)
                .forEach(n -> entries.add(new SysconsEntry(SysconsAction.SCR, n)));
        IntStream.rangeClosed(1, SysconsTable.FUNCTION_KEYS)
                .forEach(n -> entries.add(new SysconsEntry(SysconsAction.FKEY, n)));
        return entries.stream()
                .filter(entry -> !entry.isCharacter())
                .map(KbdNames::spell)
                .distinct()
                .toList();
    }

    private static Optional<SysconsEntry> numbered(SysconsAction action, int number, int last) {
        return number >= 1 && number <= last ? Optional.of(new SysconsEntry(action, number)) : Optional.empty();
    }

    private static String spellCharacter(int character) {
        if (character < ' ') {
            return CONTROLS.get(character);
        }
        if (character == DELETE) {
            return "del";
        }
        return character < DELETE ? "'" + (char) character + "'" : Integer.toString(character);
    }

    private static String lowerCase(SysconsAction action) {
        return action.name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, SysconsEntry> words() {
        Map<String, SysconsEntry> words = new LinkedHashMap<>();
        Set<SysconsAction> withValues =
                Set.of(SysconsAction.CHARACTER, SysconsAction.FKEY, SysconsAction.SCR, SysconsAction.ACCENT);
        for (SysconsAction action : SysconsAction.values()) {
            if (!withValues.contains(action)) {
                words.put(lowerCase(action), SysconsEntry.of(action));
            }
        }
        for (String alias : List.of("ctrl", "alt", "shifta", "ctrla", "alta")) {
            words.put(alias, SysconsEntry.of(SysconsAction.valueOf("L" + alias.toUpperCase(Locale.ROOT))));
        }
        Map<String, SysconsEntry> eitherCase = new LinkedHashMap<>();
        SysconsAccent.NAMES.forEach(name ->
                eitherCase.put(name, new SysconsEntry(SysconsAction.ACCENT, SysconsAccent.NAMES.indexOf(name))));
        eitherCase.put("ddia", new SysconsEntry(SysconsAction.ACCENT, Accent.DIAERESIS.ordinal()));
        CONTROLS.forEach(name -> eitherCase.put(name, SysconsEntry.character(CONTROLS.indexOf(name))));
        new TreeMap<>(Map.of("lf", 10, "np", 12, "ns", 31, "sp", 32, "del", DELETE))
                .forEach((name, code) -> eitherCase.put(name, SysconsEntry.character(code)));
        words.putAll(eitherCase);
        eitherCase.forEach((name, entry) -> words.put(name.toUpperCase(Locale.ROOT), entry));
        return Collections.unmodifiableMap(words);
    }
}
