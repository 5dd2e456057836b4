package org.scanline.console.internal.syscons.tools;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** A keymap as {@code kbdcontrol -d} prints it, which can be loaded again. */
final class KeymapDump {
    private static final String HEADING = """
            #                                                         alt
            # scan                       cntrl          alt    alt   cntrl lock
            # code  base   shift  cntrl  shift  alt    shift  cntrl  shift state
            # ------------------------------------------------------------------
            """;
    private static final List<String> CONTROLS = List.of(("nul soh stx etx eot enq ack bel bs ht nl vt ff cr so si"
                    + " dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us")
            .split(" "));
    private static final int DELETE = 0x7F;
    private static final int PAIRS_PER_LINE = 4;

    private final StringBuilder text = new StringBuilder(HEADING);
    private final boolean hexadecimal;

    private KeymapDump(boolean hexadecimal) {
        this.hexadecimal = hexadecimal;
    }

    static String of(SysconsTable table, boolean hexadecimal) {
        KeymapDump dump = new KeymapDump(hexadecimal);
        IntStream.range(0, table.keyCount()).forEach(number -> dump.row(number, table.row(number)));
        dump.add("\n");
        table.accents().forEach(dump::accent);
        return dump.text.toString();
    }

    static boolean isPrintable(int character) {
        return character >= ' ' && character < DELETE;
    }

    private void row(int number, SysconsRow row) {
        add(hexadecimal ? " 0x%02x  " : "  %03d  ", number);
        for (SysconsEntry entry : row.entries()) {
            if (!entry.isCharacter() || entry.value() <= DELETE) {
                add(" %-6s", name(entry));
            } else {
                add(hexadecimal ? " 0x%02x  " : " %d   ", entry.value());
            }
        }
        add("  %c\n", "OCNB".charAt(row.lock().ordinal()));
    }

    private static String name(SysconsEntry entry) {
        int value = entry.value();
        String action = entry.action().name().toLowerCase(Locale.ROOT);
        return switch (entry.action()) {
            case CHARACTER ->
                isPrintable(value) ? "'" + (char) value + "'" : value == DELETE ? "del" : CONTROLS.get(value);
            case FKEY, SCR -> action + (value < 10 ? "0" : "") + value;
            case ACCENT -> SysconsAccent.NAMES.get(value);
            default -> action;
        };
    }

    private void accent(int index, SysconsAccent accent) {
        if (!accent.isDefined()) {
            return;
        }
        add("  %-6s", SysconsAccent.NAMES.get(index));
        character(accent.character(), "'%c'  ", "%03d  ", "0x%02x ");
        for (int at = 0; at < accent.pairs().size(); at++) {
            if (at > 0 && at % PAIRS_PER_LINE == 0) {
                add("\n             ");
            }
            character(accent.pairs().get(at).base(), "( '%c' ", "( %03d ", "(0x%02x ");
            character(accent.pairs().get(at).result(), "'%c' ) ", "%03d ) ", "0x%02x) ");
        }
        add("\n");
    }

    private void character(int character, String asLiteral, String asDecimal, String asHexadecimal) {
        add(isPrintable(character) ? asLiteral : hexadecimal ? asHexadecimal : asDecimal, character);
    }

    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values));
    }
}
