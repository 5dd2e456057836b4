package org.scanline.keymap.internal.convert;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.Vocabulary;
import org.scanline.keymap.table.Keysym;

/** Translates between the cells of a Linux keymap and meanings. */
public final class LinuxCells {
    /** The spacing form of each dead key's accent, by its value; a space marks those that have none. */
    private static final String ACCENTS = "`´^~¨¸¯˘˙°˝ˇ˛      /";

    private static final String KEYPAD = "0123456789+-*/\r,.";
    /** The editing keys take the ten values after F20. */
    private static final int LAST_LOW_F_KEY = 20;

    private static final int EDITING_KEYS = 10;
    private static final int LAST_F_KEY = 246;
    private static final int CONSOLES = 63;
    private static final int BYTES = 0x100;

    /** Where several cells have one meaning, the first is the one to write. */
    private static final Map<Integer, Meaning> ACTIONS = actions();

    private LinuxCells() {}

    /** None if only Linux has such a thing. */
    public static Optional<Meaning> meaning(int cell) {
        int value = Keysym.value(cell);
        if (Keysym.character(cell) >= 0) {
            return Optional.of(Meaning.character(Keysym.character(cell)));
        }
        if (ACTIONS.containsKey(cell)) {
            return Optional.ofNullable(ACTIONS.get(cell));
        }
        return switch (Keysym.type(cell)) {
            case Keysym.FN ->
                value < LAST_LOW_F_KEY || value >= LAST_LOW_F_KEY + EDITING_KEYS
                        ? of(Effect.FUNCTION_KEY, value + 1 - (value < LAST_LOW_F_KEY ? 0 : EDITING_KEYS))
                        : Optional.empty();
            case Keysym.PAD -> value < KEYPAD.length() ? of(Effect.KEYPAD, KEYPAD.charAt(value)) : Optional.empty();
            case Keysym.DEAD ->
                value < ACCENTS.length() && ACCENTS.charAt(value) != ' '
                        ? of(Effect.DEAD_KEY, ACCENTS.charAt(value))
                        : Optional.empty();
            case Keysym.DEAD2 -> of(Effect.DEAD_KEY, value);
            case Keysym.CONS -> of(Effect.SCREEN, value + 1);
            case Keysym.META -> of(Effect.META_CHARACTER, value);
            default -> Optional.empty();
        };
    }

    /** None if Linux has no such thing. A character comes out as one that Caps Lock leaves alone. */
    public static Optional<Integer> cell(Meaning meaning) {
        int value = meaning.value();
        return switch (meaning.effect()) {
            case CHARACTER ->
                value < Keysym.CODE_POINT_LIMIT ? Optional.of(Keysym.ofCharacter(value)) : Optional.empty();
            case FUNCTION_KEY ->
                value >= 1 && value <= LAST_F_KEY
                        ? typed(Keysym.FN, value - 1 + (value <= LAST_LOW_F_KEY ? 0 : EDITING_KEYS))
                        : Optional.empty();
            case KEYPAD -> typed(Keysym.PAD, KEYPAD.indexOf(value));
            case DEAD_KEY ->
                value != ' ' && ACCENTS.indexOf(value) >= 0
                        ? typed(Keysym.DEAD, ACCENTS.indexOf(value))
                        : typed(Keysym.DEAD2, value);
            case SCREEN -> value <= CONSOLES ? typed(Keysym.CONS, value - 1) : Optional.empty();
            case META_CHARACTER -> typed(Keysym.META, value);
            case BACK_TAB -> typed(Keysym.META, '\t');
            default -> Vocabulary.keyOf(ACTIONS, meaning);
        };
    }

    /** The character that a dead key's cell leaves pending, with which the compose rules start. */
    public static int pendingAccent(int cell) {
        return Keysym.type(cell) == Keysym.DEAD ? Keysym.DEAD_ACCENTS.charAt(Keysym.value(cell)) : Keysym.value(cell);
    }

    private static Optional<Meaning> of(Effect effect, int value) {
        return Optional.of(Meaning.of(effect, value));
    }

    private static Optional<Integer> typed(int type, int value) {
        return value >= 0 && value < BYTES ? Optional.of(Keysym.of(type, value)) : Optional.empty();
    }

    private static Map<Integer, Meaning> actions() {
        Map<Integer, Meaning> actions = new LinkedHashMap<>();
        Vocabulary.effects("""
                200 NONE 201 ENTER 206 LAST_SCREEN 207 CAPS_LOCK 208 NUM_LOCK 209 SCROLL_LOCK 20A SCROLL_FORWARD
                20B SCROLL_BACK 20C REBOOT 20D CAPS_LOCK 20E COMPOSE 210 PREVIOUS_SCREEN 211 NEXT_SCREEN 213 NUM_LOCK
                114 HOME 115 INSERT 116 DELETE 117 END 118 PAGE_UP 119 PAGE_DOWN 600 DOWN 601 LEFT 602 RIGHT 603 UP
                700 SHIFT 701 ALT_GR 702 CTRL 703 ALT 708 SHIFT A00 SHIFT_LOCK A01 ALT_GR_LOCK
                C00 SHIFT C01 ALT_GR C02 CTRL C03 ALT""").forEach((hex, meaning) -> actions.put(Integer.parseInt(hex, 16), meaning));
        return Collections.unmodifiableMap(actions);
    }
}
