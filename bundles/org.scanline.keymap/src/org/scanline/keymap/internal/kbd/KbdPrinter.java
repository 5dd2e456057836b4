package org.scanline.keymap.internal.kbd;

import java.util.Locale;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/** Prints a table in the layout of {@code kbdcontrol -d}. */
public final class KbdPrinter {
    private static final String HEADER = """
            #                                                         alt
            # scan                       cntrl          alt    alt   cntrl lock
            # code  base   shift  cntrl  shift  alt    shift  cntrl  shift state
            # ------------------------------------------------------------------
            """;
    private static final int PAIRS_PER_LINE = 4;
    private static final String NEXT_LINE = "\n" + " ".repeat(13);

    private final boolean hex;

    public KbdPrinter(boolean hex) {
        this.hex = hex;
    }

    public String table(SysconsTable table) {
        StringBuilder text = new StringBuilder(HEADER);
        int keyCount = table.keyCount();
        for (int number = 0; number < keyCount; number++) {
            text.append(row(number, table.row(number))).append('\n');
        }
        text.append('\n');
        table.accents().forEach((index, accent) -> text.append(accent.isDefined() ? accent(index, accent) + "\n" : ""));
        return text.toString();
    }

    String row(int number, SysconsRow row) {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, hex ? " 0x%02x  " : "  %03d  ", number));
        for (SysconsEntry entry : row.entries()) {
            if (entry.isCharacter() && entry.value() >= 0x80) {
                text.append(String.format(Locale.ROOT, hex ? " 0x%02x  " : " %d   ", entry.value()));
            } else {
                text.append(" %-6s".formatted(KbdNames.spell(entry)));
            }
        }
        return text.append("  ")
                .append(KbdLexer.FLAGS.charAt(row.lock().ordinal()))
                .toString();
    }

    String accent(int index, SysconsAccent accent) {
        StringBuilder text = new StringBuilder("  %-6s".formatted(SysconsAccent.NAMES.get(index)));
        text.append(inAccent(accent.character(), "%s  ", "0x%02x "));
        for (int i = 0; i < accent.pairs().size(); i++) {
            text.append(i > 0 && i % PAIRS_PER_LINE == 0 ? NEXT_LINE : "")
                    .append(pair(accent.pairs().get(i)));
        }
        return text.toString();
    }

    /** What goes between a pair that is added to a file and the one before it. */
    static String separatorBefore(int index) {
        return index > 0 && index % PAIRS_PER_LINE == 0 ? NEXT_LINE : " ";
    }

    String pair(SysconsAccent.Pair pair) {
        return inAccent(pair.base(), "( %s ", "(0x%02x ") + inAccent(pair.result(), "%s ) ", "0x%02x) ");
    }

    private String inAccent(int character, String usual, String inHex) {
        if (character >= ' ' && character <= '~') {
            return usual.formatted("'" + (char) character + "'");
        }
        return hex ? inHex.formatted(character) : usual.formatted(String.format(Locale.ROOT, "%03d", character));
    }
}
