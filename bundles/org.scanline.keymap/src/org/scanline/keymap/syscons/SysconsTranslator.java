package org.scanline.keymap.syscons;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.ConsoleAction.Kind;
import org.scanline.keymap.KeyTranslator;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** The keyboard state machine of syscons: modifiers, locks, the AltGr group, dead keys, Meta and Alt+keypad. */
public final class SysconsTranslator implements KeyTranslator {
    // The bits of KDGKBSTATE.
    public static final int CAPS_LOCK = ModifierState.CAPS;
    public static final int NUM_LOCK = ModifierState.NUM;
    public static final int SCROLL_LOCK = ModifierState.SCROLL;
    public static final int ALT_GR_LOCK = ModifierState.ALT_GR;

    private static final int NO_ACCENT = -1;
    private static final int ESC = 0x1B;
    private static final Map<SysconsAction, Kind> REQUESTS = Map.of(
            SysconsAction.NSCR, Kind.NEXT_SCREEN,
            SysconsAction.PSCR, Kind.PREVIOUS_SCREEN,
            SysconsAction.SAVER, Kind.SCREEN_SAVER,
            SysconsAction.BOOT, Kind.REBOOT,
            SysconsAction.HALT, Kind.HALT,
            SysconsAction.PDWN, Kind.POWER_OFF,
            SysconsAction.DEBUG, Kind.DEBUGGER,
            SysconsAction.PANIC, Kind.PANIC,
            SysconsAction.SUSP, Kind.SUSPEND);

    private final ModifierState modifiers = new ModifierState();
    private final KeypadCode keypad = new KeypadCode();
    private final Map<Integer, String> strings = new HashMap<>();

    /** What each key that is down did when it was pressed, so that its release undoes just that. */
    private final Map<Integer, SysconsEntry> performed = new HashMap<>();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<ConsoleAction> actions = new ArrayList<>();
    private SysconsTable table;
    private int pendingAccent = NO_ACCENT;

    public SysconsTranslator(SysconsTable table) {
        this.table = table;
    }

    public SysconsTable table() {
        return table;
    }

    /** Replaces the table and cancels a pending accent. Modifiers and locks stay. */
    public void load(SysconsTable newTable) {
        table = newTable;
        pendingAccent = NO_ACCENT;
    }

    /** What function key 1 to 96 sends; each character is a byte. */
    public String string(int functionKey) {
        return strings.getOrDefault(functionKey, SysconsTable.defaultString(functionKey));
    }

    public void setString(int functionKey, String string) {
        strings.put(functionKey, string);
    }

    public int locks() {
        return modifiers.locks();
    }

    public void setLocks(int locks) {
        modifiers.setLocks(locks);
    }

    @Override
    public KeyNumbering numbering() {
        return KeyNumbering.SYSCONS;
    }

    @Override
    public Keystroke translate(int number, boolean down) {
        if (number < 0 || number >= SysconsTable.ALT_GR_GROUP) {
            return Keystroke.silent(number, down);
        }
        bytes.reset();
        actions.clear();
        Set<Modifier> inForce = modifiers.inForce();
        String column = "";
        KeypadCode.Verdict verdict = keypad.filter(number, down);
        if (verdict == KeypadCode.Verdict.ERROR) {
            request(Kind.BELL);
        } else if (verdict == KeypadCode.Verdict.PASS && down) {
            column = press(number);
        } else if (verdict == KeypadCode.Verdict.PASS) {
            SysconsEntry last = performed.remove(number);
            modifiers.release(last == null ? SysconsAction.NOP : last.action());
        }
        keypad.finished().ifPresent(this::send);
        return new Keystroke(number, down, inForce, column, bytes.toByteArray(), actions);
    }

    /** Returns the name of the column that was used. */
    private String press(int number) {
        boolean secondGroup = modifiers.isSecondGroup();
        SysconsRow row = table.row(number + (secondGroup ? SysconsTable.ALT_GR_GROUP : 0));
        int column = modifiers.column(row.lock());
        SysconsEntry entry = row.entry(column);
        modifiers.endTap();
        if (entry.isCharacter()) {
            performed.remove(number);
            type(entry.value());
        } else if (!entry.equals(SysconsEntry.NOP) && entry.equals(performed.computeIfAbsent(number, key -> entry))) {
            perform(entry);
        }
        return ModifierState.columnName(column, secondGroup);
    }

    private void perform(SysconsEntry entry) {
        int locksBefore = locks();
        if (modifiers.press(entry.action())) {
            if (((locksBefore ^ locks()) & SCROLL_LOCK) != 0) {
                request(Kind.SCROLL_LOCK);
            }
            return;
        }
        int accent = pendingAccent;
        pendingAccent = NO_ACCENT;
        Kind request = REQUESTS.get(entry.action());
        if (request != null) {
            request(request);
        } else if (entry.action() == SysconsAction.BTAB) {
            send("\u001B[Z");
        } else if (entry.action() == SysconsAction.ACCENT) {
            deadKey(entry.value(), accent);
        } else if (accent != NO_ACCENT) {
            request(Kind.BELL);
        } else if (entry.action() == SysconsAction.FKEY) {
            send(string(entry.value()));
            actions.add(new ConsoleAction(Kind.FUNCTION_KEY, entry.value()));
        } else if (entry.action() == SysconsAction.SCR) {
            actions.add(new ConsoleAction(Kind.SWITCH_SCREEN, entry.value() - 1));
        } else {
            request(Kind.PASTE);
        }
    }

    private void deadKey(int accent, int wasPending) {
        if (!table.accent(accent).isDefined()) {
            request(Kind.BELL);
        } else if (accent == wasPending) {
            sendWithMeta(table.accent(accent).character());
        } else {
            pendingAccent = accent;
        }
    }

    private void type(int character) {
        if (pendingAccent == NO_ACCENT) {
            sendWithMeta(character);
            return;
        }
        SysconsAccent accent = table.accent(pendingAccent);
        pendingAccent = NO_ACCENT;
        OptionalInt result = character == ' ' ? OptionalInt.of(accent.character()) : accent.resultFor(character);
        result.ifPresentOrElse(this::sendWithMeta, () -> request(Kind.BELL));
    }

    private void sendWithMeta(int character) {
        if (modifiers.isMeta()) {
            bytes.write(ESC);
        }
        send(character);
    }

    private void send(int character) {
        if (table.isUnicode()) {
            bytes.writeBytes(Character.toString(character).getBytes(StandardCharsets.UTF_8));
        } else {
            bytes.write(character);
        }
    }

    private void send(String string) {
        bytes.writeBytes(string.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void request(Kind kind) {
        actions.add(ConsoleAction.of(kind));
    }
}
