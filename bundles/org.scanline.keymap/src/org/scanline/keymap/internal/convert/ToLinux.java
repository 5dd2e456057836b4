package org.scanline.keymap.internal.convert;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.table.ComposeRule;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/**
 * Builds a complete Linux table from a layout. The kernel's Caps Lock works only on Latin-1, so a layout with other
 * letters gets a second set of columns behind a locked CtrlL, as {@code ckbcomp} does it.
 */
public final class ToLinux {
    private static final int CAPS_BIT = 6;
    private static final int LAST_LETTER = 0xFF;
    /** The strings from F100 on are free on every system. */
    private static final int FIRST_TEXT = 109;

    private static final int STRINGS = 255;

    private final Layout layout;
    private final Losses losses;
    private final boolean capsColumns;
    private final boolean altGrLocks;
    private final LinuxTable.Builder table = new LinuxTable.Builder();
    private final List<String> texts = new ArrayList<>();

    private ToLinux(Layout layout, Losses losses) {
        this.layout = layout;
        this.losses = losses;
        this.altGrLocks = layout.has(Effect.ALT_GR_LOCK);
        this.capsColumns = layout.rows().values().stream()
                .anyMatch(row ->
                        needsCapsColumns(row, 0) || layout.reachesAltGr() && needsCapsColumns(row, Level.ALT_GR));
    }

    public static LinuxTable table(Layout layout, Losses losses) {
        return new ToLinux(layout, losses).build();
    }

    private static boolean needsCapsColumns(Row row, int level) {
        return row.capsAt(level)
                && Stream.of(row.at(level), row.at(level ^ Level.SHIFT))
                        .anyMatch(meaning -> meaning.is(Effect.CHARACTER) && meaning.value() > LAST_LETTER);
    }

    /** The kernel's Caps Lock takes the low byte of the cell on the other side of Shift. */
    private static boolean fitsLetters(Row row, int level) {
        return Stream.of(row.at(level), row.at(level ^ Level.SHIFT))
                .allMatch(meaning -> meaning.is(Effect.CHARACTER) && meaning.value() <= LAST_LETTER);
    }

    private LinuxTable build() {
        boolean altGr = layout.reachesAltGr() || !layout.rows().containsKey(Key.RIGHT_ALT);
        List<Integer> levels = IntStream.range(0, Level.COUNT)
                .filter(level -> altGr || !Level.has(level, Level.ALT_GR))
                .boxed()
                .toList();
        for (Key key : Key.values()) {
            Row row = layout.rows().getOrDefault(key, Row.like(key));
            int keycode = KeyNumbering.LINUX.number(key).orElseThrow();
            levels.forEach(level -> table.set(level, keycode, cell(key, row, level)));
            for (int level : capsColumns ? levels : List.<Integer>of()) {
                int flipped = followsCaps(row, level) ? level ^ Level.SHIFT : level;
                table.set(level | 1 << CAPS_BIT, keycode, table.soFar().cell(flipped, keycode));
            }
        }
        LinuxTable.US.strings().forEach(table::string);
        addComposeRules();
        return table.build();
    }

    private static boolean followsCaps(Row row, int level) {
        return row.capsAt(level) && !Level.has(level, Level.CTRL | Level.ALT);
    }

    private int cell(Key key, Row row, int level) {
        Optional<Meaning> own = row.own(level);
        if (own.isEmpty()) {
            return usual(row.base().orElse(key), level);
        }
        if (!capsColumns && followsCaps(row, level) && fitsLetters(row, level)) {
            return Keysym.of(Keysym.LETTER, own.get().value());
        }
        if (!capsColumns && followsCaps(row, level) && own.get().is(Effect.DEAD_KEY)) {
            losses.add("Caps Lock on dead keys");
        }
        Optional<Integer> cell = cellFor(own.get());
        if (cell.isEmpty()) {
            losses.addBinding(own.get(), KeymapSystem.LINUX, Optional.empty());
        }
        return cell.map(this::withCapsColumns)
                .orElseGet(() -> row.base().map(base -> usual(base, level)).orElse(Keysym.VOID));
    }

    private Optional<Integer> cellFor(Meaning meaning) {
        return switch (meaning.effect()) {
            case META -> LinuxCells.cell(Meaning.of(Effect.ALT));
            case TEXT -> textCell(meaning.text());
            default -> LinuxCells.cell(meaning);
        };
    }

    private Optional<Integer> textCell(String text) {
        if (!texts.contains(text) && FIRST_TEXT + texts.size() < STRINGS) {
            table.string(
                    FIRST_TEXT + texts.size(),
                    new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
            texts.add(text);
        }
        return texts.contains(text)
                ? Optional.of(Keysym.of(Keysym.FN, FIRST_TEXT + texts.indexOf(text)))
                : Optional.empty();
    }

    /** The kernel's own map has few columns, and in most of them Space, Tab and Backspace do nothing. */
    private int usual(Key key, int level) {
        int keycode = KeyNumbering.LINUX.number(key).orElseThrow();
        int wanted = altGrLocks ? level & ~Level.ALT_GR : level;
        return IntStream.of(0, Level.ALT_GR, Level.ALT_GR | Level.SHIFT)
                .map(dropped -> LinuxTable.US.cell(wanted & ~dropped, keycode))
                .filter(cell -> cell != Keysym.VOID)
                .map(this::withCapsColumns)
                .findFirst()
                .orElse(Keysym.VOID);
    }

    private int withCapsColumns(int cell) {
        return capsColumns && LinuxCells.meaning(cell).equals(Optional.of(Meaning.of(Effect.CAPS_LOCK)))
                ? Keysym.of(Keysym.LOCK, CAPS_BIT)
                : cell;
    }

    /** The dead keys' rules come first. The kernel's own follow for the Compose key, as far as there is room. */
    private void addComposeRules() {
        Map<List<Integer>, ComposeRule> rules = new LinkedHashMap<>();
        for (int accent : layout.accents()) {
            LinuxCells.cell(Meaning.of(Effect.DEAD_KEY, accent))
                    .map(LinuxCells::pendingAccent)
                    .ifPresent(pending -> rulesOf(accent, pending)
                            .forEach(rule -> rules.putIfAbsent(List.of(rule.first(), rule.second()), rule)));
        }
        rules.values().stream()
                .skip(LinuxTable.MAX_COMPOSE_RULES - 1L)
                .forEach(rule -> losses.add("dead-key rules beyond what Linux holds", Binding.label(rule.result())));
        LinuxTable.US.composeRules().forEach(rule -> rules.putIfAbsent(List.of(rule.first(), rule.second()), rule));
        // The kernel refuses a table that is quite full.
        rules.values().stream().limit(LinuxTable.MAX_COMPOSE_RULES - 1L).forEach(table::compose);
    }

    private List<ComposeRule> rulesOf(int accent, int pending) {
        DeadKey deadKey = layout.deadKey(accent, character -> character < Keysym.CODE_POINT_LIMIT);
        List<ComposeRule> rules = new ArrayList<>();
        if (deadKey.accent() != pending) {
            rules.add(new ComposeRule(pending, ' ', deadKey.accent()));
        }
        for (ComposeRule rule : deadKey.rules()) {
            int highest = Math.max(rule.second(), rule.result());
            if (highest < Keysym.CODE_POINT_LIMIT) {
                rules.add(new ComposeRule(pending, rule.second(), rule.result()));
            } else {
                losses.addBinding(Meaning.character(highest), KeymapSystem.LINUX, Optional.empty());
            }
        }
        return rules;
    }
}
