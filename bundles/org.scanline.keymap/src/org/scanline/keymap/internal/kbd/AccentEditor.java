package org.scanline.keymap.internal.kbd;

import java.util.List;
import java.util.Optional;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Span;
import org.scanline.keymap.internal.kbd.KbdParser.AccentPlace;
import org.scanline.keymap.internal.kbd.KbdParser.PairPlace;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;

/** Changes the pairs of one accent in the text of a {@code .kbd} file. */
final class AccentEditor {
    private static final KbdPrinter PRINTER = new KbdPrinter(false);

    private final KeymapText file;
    private final KbdNames names;
    private final String name;
    private final int index;
    private final Optional<AccentPlace> place;

    AccentEditor(KeymapText file, KbdParser.Result parsed, KbdNames names, String name) {
        this.file = file;
        this.names = names;
        this.name = name;
        this.index = names.entry(name)
                .filter(entry -> entry.action() == SysconsAction.ACCENT)
                .orElseThrow(() -> new RefusedEdit("'" + name + "' is not a dead key"))
                .value();
        this.place = Optional.ofNullable(parsed.accents().get(index));
    }

    boolean isWritten() {
        return place.isPresent();
    }

    /** Adds the pair, or replaces the result of the one with the same base. */
    KeymapText with(SysconsAccent.Pair pair) {
        if (place.isEmpty()) {
            return defining(pair);
        }
        String result = KbdNames.spell(SysconsEntry.character(pair.result()));
        return pairFor(pair.base())
                .map(old -> file.edit().replaceAligned(old.result(), result).apply())
                .orElseGet(() -> appending(place.get(), pair));
    }

    KeymapText without(int base) {
        return pairFor(base)
                .map(pair -> file.edit().replace(pair.whole(), "").apply())
                .orElse(file);
    }

    private KeymapText defining(SysconsAccent.Pair pair) {
        int own = ToSyscons.ownCharacter(Accent.values()[index].spacing(), names);
        String line = PRINTER.accent(index, new SysconsAccent(own, List.of(pair)));
        return file.edit().appendLine(line.stripTrailing()).apply();
    }

    private KeymapText appending(AccentPlace accent, SysconsAccent.Pair pair) {
        int count = accent.pairs().size();
        if (count >= SysconsAccent.MAX_PAIRS) {
            throw new RefusedEdit(name + " already has the 52 pairs that an accent can hold");
        }
        Span last =
                count == 0 ? accent.character() : accent.pairs().get(count - 1).whole();
        String text = KbdPrinter.separatorBefore(count) + PRINTER.pair(pair).stripTrailing();
        return file.edit().insert(last.end(), text).apply();
    }

    private Optional<PairPlace> pairFor(int base) {
        return place.stream()
                .flatMap(accent -> accent.pairs().stream())
                .filter(pair -> pair.base() == base)
                .findFirst();
    }
}
