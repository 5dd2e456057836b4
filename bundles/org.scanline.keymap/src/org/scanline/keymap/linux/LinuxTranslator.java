package org.scanline.keymap.linux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.KeyTranslator;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** The Linux keyboard driver. The keys that are held and the pending accent are shared by all consoles. */
public final class LinuxTranslator implements KeyTranslator {
    private static final int MODIFIERS = 8;
    private static final int SHIFT = 0;
    /** The value of a Shift key that also turns Caps Lock off. */
    private static final int CAPS_SHIFT = 8;

    private static final int DECIMAL_DIGITS = 10;

    private final Typist typist = new Typist();
    private final BitSet keysDown = new BitSet();
    /** How many keys hold each modifier. */
    private final int[] holds = new int[MODIFIERS];

    private final List<ConsoleAction> actions = new ArrayList<>();
    private LinuxTable table;
    private LinuxKeyState console = new LinuxKeyState();
    private OptionalInt number = OptionalInt.empty();

    /** A keyboard with no lock on, in Unicode mode. */
    public LinuxTranslator(LinuxTable table) {
        this.table = table;
    }

    /** Loads another keymap, and works out afresh what the keys that are down hold. */
    public void setTable(LinuxTable newTable) {
        table = newTable;
        recountHolds();
    }

    /** Makes this the state of the console in front. */
    public void setConsole(LinuxKeyState state) {
        console = state;
    }

    /** Sets what the keymap's 8-bit values mean, and the bytes of 8-bit mode; Latin-1 at first. */
    public void setCharset(IntUnaryOperator characterOfByte) {
        typist.setCharset(characterOfByte);
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.LINUX;
    }

    @Override
    public Keystroke translate(int keycode, boolean down) {
        if (keycode < 0 || keycode >= LinuxTable.KEYS) {
            return Keystroke.silent(keycode, down);
        }
        boolean repeat = down && keysDown.get(keycode);
        keysDown.set(keycode, down);
        if (repeat && console.has(Flag.NO_REPEAT)) {
            return Keystroke.silent(keycode, down);
        }
        int column = (held() | console.sticky) ^ console.locked;
        Set<Modifier> modifiers = modifiers(column);
        typist.begin(table, console);
        actions.clear();
        String name = "";
        if (table.hasColumn(column)) {
            int cell = table.cell(column, keycode);
            if (Keysym.type(cell) == Keysym.LETTER && console.has(Flag.CAPS_LOCK) && table.hasColumn(column ^ 1)) {
                // The kernel takes only the low byte of the other column's cell, whatever that holds.
                column ^= 1;
                cell = Keysym.of(Keysym.LETTER, Keysym.value(table.cell(column, keycode)));
            }
            name = Modifier.label(Modifier.ofColumn(column));
            act(cell, down, repeat);
        } else {
            console.sticky = 0;
            recountHolds();
        }
        return new Keystroke(keycode, down, modifiers, name, typist.bytes(), actions);
    }

    private void act(int cell, boolean down, boolean repeat) {
        if (Keysym.isCodePoint(cell)) {
            // Sticky modifiers outlast such a key: the kernel returns before it clears them.
            if (down) {
                typist.type(Keysym.codePoint(cell));
            }
            return;
        }
        int type = Keysym.type(cell);
        int value = Keysym.value(cell);
        if (type != Keysym.SHIFT && type != Keysym.SLOCK) {
            if (down) {
                press(type, value, repeat);
            }
        } else if (!repeat) {
            hold(value, down);
        }
        if (type != Keysym.SLOCK) {
            console.sticky = 0;
        } else if (down && !repeat) {
            stick(bit(value));
        }
    }

    private void press(int type, int value, boolean repeat) {
        switch (type) {
            case Keysym.LATIN, Keysym.LETTER -> typist.type(typist.characterOf(value));
            case Keysym.FN -> typist.sendBytes(table.string(value));
            case Keysym.SPEC -> special(value, repeat);
            case Keysym.PAD -> typist.sendBytes(Keypad.key(value, holds[SHIFT] > 0, console, table));
            case Keysym.CUR -> typist.sendBytes(Keypad.arrow(value, console));
            case Keysym.DEAD -> {
                if (value < Keysym.DEAD_ACCENTS.length()) {
                    typist.deadKey(Keysym.DEAD_ACCENTS.charAt(value));
                }
            }
            case Keysym.DEAD2 -> typist.deadKey(typist.characterOf(value));
            case Keysym.CONS -> actions.add(new ConsoleAction(Kind.SWITCH_SCREEN, value));
            case Keysym.META ->
                typist.sendBytes(
                        console.has(Flag.META_BIT) ? String.valueOf((char) (value | 0x80)) : "\033" + (char) value);
            case Keysym.ASCII -> number = OptionalInt.of(appended(number.orElse(0), value));
            case Keysym.LOCK -> console.locked ^= repeat ? 0 : bit(value);
            default -> {
                // Braille chords are not modelled.
            }
        }
    }

    private void special(int value, boolean repeat) {
        switch (value) {
            case 1 -> {
                typist.flushAccent();
                typist.sendBytes(Keypad.enter(console));
            }
            case 2, 3, 4 -> ask(Kind.DEBUGGER);
            case 5 -> ask(Kind.BREAK);
            case 6 -> ask(Kind.LAST_SCREEN);
            case 7 -> toggle(Flag.CAPS_LOCK, repeat);
            case 8 -> {
                if (console.has(Flag.APPLICATION_KEYPAD)) {
                    typist.sendBytes(Keypad.sequence('P', true));
                } else {
                    toggle(Flag.NUM_LOCK, repeat);
                }
            }
            case 9 -> {
                if (!repeat) {
                    console.toggle(Flag.SCROLL_LOCK);
                    ask(Kind.SCROLL_LOCK);
                }
            }
            case 10 -> ask(Kind.SCROLL_FORWARD);
            case 11 -> ask(Kind.SCROLL_BACK);
            case 12 -> ask(Kind.REBOOT);
            case 13 -> console.set(Flag.CAPS_LOCK, true);
            case 14 -> typist.compose();
            case 15 -> ask(Kind.SECURE_ATTENTION);
            case 16 -> ask(Kind.PREVIOUS_SCREEN);
            case 17 -> ask(Kind.NEXT_SCREEN);
            case 18 -> ask(Kind.SIGNAL_INIT);
            case 19 -> toggle(Flag.NUM_LOCK, repeat);
            default -> {
                // VoidSymbol, or a value without a meaning.
            }
        }
    }

    private void ask(Kind kind) {
        actions.add(ConsoleAction.of(kind));
    }

    private void toggle(Flag lock, boolean repeat) {
        if (!repeat) {
            console.toggle(lock);
        }
    }

    private void hold(int value, boolean down) {
        if (value == CAPS_SHIFT && down) {
            console.set(Flag.CAPS_LOCK, false);
        }
        int before = held();
        count(value, down ? 1 : -1);
        if (!down && held() != before) {
            number.ifPresent(typist::sendNumber);
            number = OptionalInt.empty();
        }
    }

    private void stick(int bit) {
        console.sticky ^= bit;
        if (!table.hasColumn(console.locked ^ console.sticky)) {
            console.sticky = bit;
        }
    }

    private void count(int value, int change) {
        if (value <= CAPS_SHIFT) {
            int modifier = value == CAPS_SHIFT ? SHIFT : value;
            holds[modifier] = Math.max(0, holds[modifier] + change);
        }
    }

    private void recountHolds() {
        Arrays.fill(holds, 0);
        keysDown.stream()
                .map(keycode -> table.cell(0, keycode))
                .filter(cell -> Keysym.type(cell) == Keysym.SHIFT || Keysym.type(cell) == Keysym.SLOCK)
                .forEach(cell -> count(Keysym.value(cell), 1));
    }

    private int held() {
        int bits = 0;
        for (int modifier = 0; modifier < MODIFIERS; modifier++) {
            bits |= holds[modifier] > 0 ? bit(modifier) : 0;
        }
        return bits;
    }

    private Set<Modifier> modifiers(int column) {
        Set<Modifier> modifiers = Modifier.ofColumn(column);
        if (console.has(Flag.CAPS_LOCK)) {
            modifiers.add(Modifier.CAPS_LOCK);
        }
        if (console.has(Flag.NUM_LOCK)) {
            modifiers.add(Modifier.NUM_LOCK);
        }
        return modifiers;
    }

    private static int bit(int modifier) {
        return modifier < MODIFIERS ? 1 << modifier : 0;
    }

    /** The values from 10 on are the hexadecimal digits. */
    private static int appended(int soFar, int value) {
        return value < DECIMAL_DIGITS ? soFar * 10 + value : soFar * 16 + value - DECIMAL_DIGITS;
    }
}
