package org.scanline.keymap.internal.kbd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsAction;
import org.scanline.keymap.table.SysconsEntry;
import org.scanline.keymap.table.SysconsRow;
import org.scanline.keymap.table.SysconsTable;

/**
 * Builds a syscons table from a layout. Third-level characters go to the Alt columns, as in the BSDs' own maps, unless
 * AltGr can be locked or Alt has characters of its own: then they get the second group of rows.
 */
public final class ToSyscons {
    private static final Map<SysconsAction, SysconsAction> RIGHT_HAND = Map.of(
            SysconsAction.LSHIFT,
            SysconsAction.RSHIFT,
            SysconsAction.LCTRL,
            SysconsAction.RCTRL,
            SysconsAction.LALT,
            SysconsAction.RALT);

    private final Layout layout;
    private final Optional<CodePage> page;
    private final KbdNames names;
    private final Losses losses;
    private final boolean statesMeta;
    private final boolean secondGroup;
    private final boolean altGrInAltColumns;
    private final Map<Integer, Integer> accentIndexes = new TreeMap<>();

    private ToSyscons(Layout layout, Optional<CodePage> page, Losses losses) {
        this.layout = layout;
        this.page = page;
        this.names = new KbdNames(page);
        this.losses = losses;
        this.statesMeta = layout.has(Effect.META_CHARACTER);
        this.secondGroup = layout.has(Effect.ALT_GR_LOCK)
                || layout.has(Effect.ALT_GR) && layout.rows().values().stream().anyMatch(ToSyscons::needsAltAndAltGr);
        this.altGrInAltColumns = !secondGroup && layout.has(Effect.ALT_GR);
    }

    /** Without a word on the code page, Latin-1 serves if it can, and the Unicode variant if not. */
    public static Keymap keymap(Layout layout, String name, Options options, Losses losses) throws FormatException {
        Optional<CodePage> page = Charsets.chosenOrGuessed(options, name);
        if (page.isEmpty() && !Charsets.isChosen(options) && !KbdFormat.isNamedForVt(name) && needsOnlyLatin1(layout)) {
            page = Optional.of(CodePage.LATIN_1);
        }
        String text = Charsets.declaration(page) + new KbdPrinter(false).table(table(layout, page, losses));
        return KbdKeymap.read(KeymapText.generated(name, text), page);
    }

    public static SysconsTable table(Layout layout, Optional<CodePage> page, Losses losses) {
        return new ToSyscons(layout, page, losses).build();
    }

    /** What a dead key types by itself; a code page that lacks the accent has to do with a look-alike. */
    static int ownCharacter(int accent, KbdNames names) {
        return names.character(Accent.nearest(accent, character -> names.character(character) > 0));
    }

    private static boolean needsOnlyLatin1(Layout layout) {
        Stream<Integer> results = layout.deadKeys().values().stream()
                .flatMap(key -> key.rules().stream())
                .map(ComposeRule::result);
        return Stream.concat(layout.characters().stream(), results).allMatch(character -> character < CodePage.SIZE);
    }

    private static boolean needsAltAndAltGr(Row row) {
        Meaning withAlt = row.at(Level.ALT);
        return withAlt.isGraphic()
                && !withAlt.equals(row.at(0))
                && hasThirdLevel(row, 0)
                && !withAlt.equals(row.at(Level.ALT_GR));
    }

    private static boolean hasThirdLevel(Row row, int shift) {
        Meaning third = row.at(Level.ALT_GR | shift);
        return third.isGraphic() && !third.equals(row.at(shift));
    }

    private SysconsTable build() {
        assignAccents();
        Map<Integer, SysconsRow> rows = new HashMap<>(SysconsTable.US.rows());
        if (secondGroup) {
            SysconsTable.US.rows().forEach((number, row) -> rows.put(number + SysconsTable.ALT_GR_GROUP, row));
        }
        layout.rows().forEach((key, row) -> {
            int number = KeyNumbering.SYSCONS.number(key).orElseThrow();
            boolean idle = row.cells().values().stream().allMatch(Meaning.NONE::equals)
                    && row.base().orElse(key) == key;
            if (key != Key.BREAK && (rows.containsKey(number) || !idle)) {
                rows.put(number, row(key, row, 0));
                if (secondGroup) {
                    rows.put(number + SysconsTable.ALT_GR_GROUP, row(key, row, Level.ALT_GR));
                }
            }
        });
        for (int number = Collections.max(rows.keySet()); number >= 0; number--) {
            rows.putIfAbsent(number, SysconsRow.filled(SysconsEntry.NOP));
        }
        Map<Integer, SysconsAccent> accents = new HashMap<>();
        accentIndexes.forEach((accent, index) -> accents.put(index, accent(accent)));
        return new SysconsTable(rows, accents, page);
    }

    /** An accent that syscons has no name for borrows one that is free. */
    private void assignAccents() {
        layout.accents()
                .forEach(accent ->
                        Accent.withSpacing(accent).ifPresent(known -> accentIndexes.put(accent, known.ordinal())));
        for (int accent : layout.accents()) {
            IntStream.range(0, SysconsAccent.NAMES.size())
                    .filter(index -> !accentIndexes.containsValue(index)
                            && layout.deadKeys().containsKey(accent))
                    .findFirst()
                    .ifPresent(index -> accentIndexes.putIfAbsent(accent, index));
        }
    }

    private SysconsRow row(Key key, Row row, int group) {
        SysconsRow usual = row.base()
                .map(base -> KeyNumbering.SYSCONS.number(base).orElseThrow())
                .filter(SysconsTable.US.rows()::containsKey)
                .map(SysconsTable.US::row)
                .orElse(SysconsRow.filled(SysconsEntry.NOP));
        List<SysconsEntry> entries = new ArrayList<>();
        for (int column = 0; column < SysconsRow.COLUMNS; column++) {
            int level = SysconsLevels.level(column) | group;
            Optional<Meaning> meaning = row.own(altGrInAltColumns ? sourceOfAltColumn(row, level) : level);
            boolean withoutNumLock = column == 0
                    && usual.lock().num()
                    && meaning.filter(own -> own.is(Effect.KEYPAD)).isPresent();
            entries.add(
                    meaning.isEmpty() || withoutNumLock
                            ? usual.entry(column)
                            : entry(key, meaning.get()).orElse(usual.entry(column)));
        }
        return new SysconsRow(entries, Lock.of(row.capsAt(group), usual.lock().num()));
    }

    private int sourceOfAltColumn(Row row, int level) {
        int shift = level & Level.SHIFT;
        if (level - shift != Level.ALT) {
            return level;
        }
        if (hasThirdLevel(row, shift)) {
            return Level.ALT_GR | shift;
        }
        row.stated(Level.ALT_GR | shift)
                .filter(third -> !third.is(Effect.NONE) && !third.equals(row.at(shift)) && !third.equals(row.at(0)))
                .ifPresent(third -> losses.add("AltGr bindings other than characters", third.label()));
        return level;
    }

    private Optional<SysconsEntry> entry(Key key, Meaning meaning) {
        if (meaning.is(Effect.META_CHARACTER)) {
            if (statesMeta) {
                losses.add("Meta characters: Alt sends no ESC before a character on syscons");
            }
            return entry(key, Meaning.character(meaning.value()));
        }
        if (meaning.is(Effect.SHIFT_LOCK)) {
            losses.add("Shift Lock, which becomes Caps Lock");
            return entry(key, Meaning.of(Effect.CAPS_LOCK));
        }
        if (meaning.is(Effect.DEAD_KEY) && accentIndexes.containsKey(meaning.value())) {
            return Optional.of(new SysconsEntry(SysconsAction.ACCENT, accentIndexes.getOrDefault(meaning.value(), 0)));
        }
        Optional<SysconsEntry> entry =
                names.entry(meaning.is(Effect.ALT_GR) && !secondGroup ? Meaning.of(Effect.ALT) : meaning);
        if (entry.isEmpty()) {
            losses.addBinding(meaning, KeymapSystem.SYSCONS, page);
        }
        boolean right = key.name().startsWith("RIGHT_");
        return entry.map(left ->
                right ? new SysconsEntry(RIGHT_HAND.getOrDefault(left.action(), left.action()), left.value()) : left);
    }

    private SysconsAccent accent(int accent) {
        DeadKey deadKey = layout.deadKey(accent, character -> names.character(character) > 0);
        Map<Integer, SysconsAccent.Pair> pairs = new LinkedHashMap<>();
        for (ComposeRule rule : deadKey.rules()) {
            SysconsAccent.Pair pair =
                    new SysconsAccent.Pair(names.character(rule.second()), names.character(rule.result()));
            if (pair.base() <= 0 || pair.result() < 0) {
                losses.addBinding(
                        Meaning.character(pair.result() < 0 ? rule.result() : rule.second()),
                        KeymapSystem.SYSCONS,
                        page);
            } else if (pairs.size() == SysconsAccent.MAX_PAIRS) {
                losses.add("dead-key rules beyond the 52 that an accent holds", Binding.label(rule.result()));
            } else if (rule.second() != ' ') {
                pairs.putIfAbsent(pair.base(), pair);
            }
        }
        return new SysconsAccent(ownCharacter(deadKey.accent(), names), List.copyOf(pairs.values()));
    }
}
