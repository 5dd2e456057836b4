package org.scanline.keymap.pcvt;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.KeyTranslator;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtTable;

/** pcvt's way from a key number to bytes. */
public final class PcvtTranslator implements KeyTranslator {
    private static final int NO_KEY = 0;
    private static final int SPACE = 61;
    private static final int DELETE = 76;
    private static final int PAGE_UP = 85;
    private static final int PAGE_DOWN = 86;
    private static final int ESCAPE = 110;
    private static final List<Integer> KEYPAD_DIGITS = List.of(99, 93, 98, 103, 92, 97, 102, 91, 96, 101);
    private static final List<Integer> PF2_TO_PF4 = List.of(95, 100, 105);
    private static final List<Modifier> LOCKS =
            List.of(Modifier.CAPS_LOCK, Modifier.NUM_LOCK, Modifier.SCROLL_LOCK, Modifier.SHIFT_LOCK);
    private static final int NO_NUMBER = -1;
    private static final int BYTE = 0xFF;

    private final PcvtKeyOptions options;
    private final Supplier<PcvtModes> displayed;
    private final Set<Modifier> held = EnumSet.noneOf(Modifier.class);
    private PcvtTable table;
    private boolean repeats = true;
    private int lastMake = NO_KEY;
    private int typedNumber = NO_NUMBER;

    /** The keyboard of a default kernel, on a screen of its own. */
    public PcvtTranslator(PcvtTable table) {
        this(table, PcvtKeyOptions.DEFAULT, always(PcvtModes.atPowerOn()));
    }

    public PcvtTranslator(PcvtTable table, PcvtKeyOptions options, Supplier<PcvtModes> displayed) {
        this.table = table;
        this.options = options;
        this.displayed = displayed;
    }

    public PcvtTable table() {
        return table;
    }

    /** Changes the map; keys that are held stay so. */
    public void setTable(PcvtTable newTable) {
        table = newTable;
    }

    /** Whether the keyboard's auto-repeats count. */
    public boolean repeats() {
        return repeats;
    }

    public void setRepeats(boolean on) {
        repeats = on;
    }

    /** Forgets the keys that are held, for when their releases go elsewhere. */
    public void releaseAll() {
        held.clear();
        lastMake = NO_KEY;
        typedNumber = NO_NUMBER;
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.PCVT;
    }

    @Override
    public Keystroke translate(int number, boolean down) {
        Set<Modifier> inForce = EnumSet.copyOf(held);
        LOCKS.stream().filter(displayed.get()::isLocked).forEach(inForce::add);
        Output out = new Output();
        boolean repeated = down && number == lastMake;
        lastMake = down ? number : NO_KEY;
        if (!down) {
            release(table.key(number), out);
        } else if ((repeats || !repeated) && !isHotKey(number, repeated, out)) {
            press(number, repeated, out);
        }
        return out.keystroke(number, down, inForce);
    }

    private boolean isHotKey(int number, boolean repeated, Output out) {
        boolean chord = held.contains(Modifier.CTRL) && (held.contains(Modifier.ALT) || held.contains(Modifier.ALT_GR));
        if (held.contains(Modifier.SHIFT) && (number == PAGE_UP || number == PAGE_DOWN)) {
            out.ask(number == PAGE_UP ? Kind.SCROLL_BACK : Kind.SCROLL_FORWARD, 0);
            return true;
        }
        Optional<Kind> request =
                switch (number) {
                    case DELETE -> options.ctrlAltDel();
                    case ESCAPE -> Optional.of(Kind.DEBUGGER);
                    default -> Optional.empty();
                };
        if (chord && !repeated) {
            request.ifPresent(kind -> out.ask(kind, 0));
        }
        return chord && request.isPresent();
    }

    private void press(int number, boolean repeated, Output out) {
        PcvtKey key = table.key(number);
        switch (key.type()) {
            case SHIFT, CTL, META, ALTGR -> modifier(key).ifPresent(held::add);
            case CAPS -> toggle(Modifier.CAPS_LOCK, repeated);
            case SHFTLOCK -> toggle(Modifier.SHIFT_LOCK, repeated);
            case SCROLL -> toggle(Modifier.SCROLL_LOCK, repeated);
            case NUM -> {
                if (held.contains(Modifier.ALT)) {
                    out.send("\033OP");
                } else {
                    toggle(Modifier.NUM_LOCK, repeated);
                }
            }
            case ASCII, FUNC, BREAK -> character(number, key, out);
            case KP -> keypad(number, key, out);
            case CURSOR -> out.send(string(key, displayed.get().applicationCursorKeys(), out));
            case RETURN -> enter(key, out);
            case NONE -> out.setColumn("");
        }
    }

    private void release(PcvtKey key, Output out) {
        modifier(key).ifPresent(held::remove);
        if (typedNumber != NO_NUMBER && (key.type() == PcvtKey.Type.META || key.type() == PcvtKey.Type.ALTGR)) {
            out.send(Character.toString(typedNumber));
            typedNumber = NO_NUMBER;
        }
    }

    private static Optional<Modifier> modifier(PcvtKey key) {
        return switch (key.type()) {
            case SHIFT -> Optional.of(Modifier.SHIFT);
            case CTL -> Optional.of(Modifier.CTRL);
            case META -> Optional.of(Modifier.ALT);
            case ALTGR -> Optional.of(Modifier.ALT_GR);
            default -> Optional.empty();
        };
    }

    private void toggle(Modifier lock, boolean repeated) {
        if (!repeated) {
            displayed.get().setLocked(lock, !displayed.get().isLocked(lock));
        }
    }

    private void character(int number, PcvtKey key, Output out) {
        boolean altGr = held.contains(Modifier.ALT_GR);
        boolean ctrl = !altGr && held.contains(Modifier.CTRL);
        boolean shift = !altGr
                && !ctrl
                && (held.contains(Modifier.SHIFT) || displayed.get().isLocked(Modifier.SHIFT_LOCK));
        String string = string(key, shift, out);
        if (altGr) {
            out.setColumn("altgr");
            string = sendable(key.altGr());
            if (held.contains(Modifier.SHIFT)) {
                string = Character.toString((string.isEmpty() ? 0 : string.charAt(0)) + ' ' & BYTE);
            }
        } else if (ctrl) {
            out.setColumn("ctrl");
            boolean plainSpace = number == SPACE && !table.isOverlaid(number) && !options.nullCharacters();
            string = plainSpace ? " " : sendable(key.ctrl());
        }
        int function = PcvtTable.functionKey(number);
        if (function > 0 && !(altGr && table.isOverlaid(number))) {
            options.functionKeys().press(function, ctrl, shift, held.contains(Modifier.ALT), displayed.get(), out);
        } else if (string.length() == 1) {
            char only = string.charAt(0);
            boolean raised = only >= 'a' && only <= 'z' && displayed.get().isLocked(Modifier.CAPS_LOCK);
            out.send(withAlt(raised ? Character.toUpperCase(only) : only));
        } else {
            out.send(string);
        }
    }

    private void keypad(int number, PcvtKey key, Output out) {
        if (held.contains(Modifier.ALT) && PF2_TO_PF4.contains(number)) {
            out.send("\033O" + (char) ('Q' + PF2_TO_PF4.indexOf(number)));
        } else if (held.contains(Modifier.ALT) || held.contains(Modifier.ALT_GR)) {
            int digit = KEYPAD_DIGITS.indexOf(number);
            typedNumber = digit < 0 ? NO_NUMBER : Math.max(0, typedNumber) * 10 + digit & BYTE;
        } else {
            out.send(string(key, !displayed.get().isLocked(Modifier.NUM_LOCK), out));
        }
    }

    private void enter(PcvtKey key, Output out) {
        String string = string(key, !displayed.get().isLocked(Modifier.NUM_LOCK), out);
        if (held.contains(Modifier.ALT) && !string.isEmpty()) {
            out.send(withAlt(string.charAt(0)));
        } else {
            out.send(displayed.get().newlineMode() && string.startsWith("\r") ? "\r\n" : string);
        }
    }

    private String string(PcvtKey key, boolean shifted, Output out) {
        out.setColumn(shifted ? "shift" : "normal");
        return sendable(shifted ? key.shift() : key.normal());
    }

    private String sendable(String string) {
        int end = string.indexOf('\0');
        String sent = end < 0 ? string : string.substring(0, end);
        return sent.isEmpty() && options.nullCharacters() ? "\0" : sent;
    }

    private String withAlt(char character) {
        if (!held.contains(Modifier.ALT)) {
            return Character.toString(character);
        }
        return options.metaEscape() ? "\033" + character : Character.toString(character | 0x80);
    }

    private static Supplier<PcvtModes> always(PcvtModes modes) {
        return () -> modes;
    }
}
