package org.scanline.keymap.internal.convert;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.DeadKey;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Meaning;

/**
 * A keymap in terms that every system understands. What Backspace, the arrows or F1 send belongs to a system's terminal
 * type rather than to the layout, so for such keys only the departures from their system's default travel.
 *
 * @param deadKeys by their accents as spacing characters; one that is left out has the usual rules
 * @param leftBehind what the keymap had that these terms cannot say
 */
public record Layout(Map<Key, Row> rows, Map<Integer, DeadKey> deadKeys, Losses leftBehind) {
    /**
     * Tells a keymap's own choices from its system's habits.
     *
     * @param rows of the keymap, without bases
     * @param defaults the same for the system's built-in keymap
     */
    public static Layout of(
            Map<Key, Row> rows, Map<Key, Row> defaults, Map<Integer, DeadKey> deadKeys, Losses leftBehind) {
        Map<Key, Row> relative = new EnumMap<>(Key.class);
        withThirdLevelOnAltGr(rows)
                .forEach((key, row) -> relative.put(
                        key,
                        baseOf(key, row, defaults)
                                .map(base -> departures(row, base, defaults))
                                .orElse(row)));
        Meaning space = Meaning.character(' ');
        boolean spaceElsewhere =
                rows.entrySet().stream().anyMatch(row -> row.getValue().at(0).equals(space));
        if (spaceElsewhere
                && !rows.getOrDefault(Key.SPACE, Row.of(Meaning.NONE)).at(0).equals(space)) {
            leftBehind.add("the places of the keys, which do not seem to be numbered for a PC keyboard");
        }
        return new Layout(relative, deadKeys, leftBehind);
    }

    public boolean has(Effect effect) {
        return meanings().anyMatch(meaning -> meaning.is(effect));
    }

    public boolean reachesAltGr() {
        return rows.values().stream().anyMatch(Row::opensAltGr);
    }

    /** For a system that cannot lock AltGr: the right Alt key holds it instead, and the lock's key is as usual. */
    public Layout withHeldAltGr(Losses losses, KeymapSystem target) {
        if (!has(Effect.ALT_GR_LOCK)) {
            return this;
        }
        Map<Key, Row> changed = new EnumMap<>(rows);
        changed.replaceAll((key, row) -> row.at(0).is(Effect.ALT_GR_LOCK) ? Row.like(key) : row);
        if (changed.values().stream().noneMatch(row -> row.at(0).is(Effect.ALT_GR))) {
            changed.put(Key.RIGHT_ALT, Row.of(Meaning.of(Effect.ALT_GR)));
        }
        losses.add("the lock of the second alphabet, for which " + target.title() + " needs AltGr held");
        return new Layout(changed, deadKeys, leftBehind);
    }

    /** The accents of the dead keys that are bound, in ascending order. */
    public List<Integer> accents() {
        return valuesOf(Effect.DEAD_KEY);
    }

    /** The characters that keys type directly, in ascending order. */
    public List<Integer> characters() {
        return valuesOf(Effect.CHARACTER);
    }

    /** The keymap's rules for an accent; if it states none, the usual ones whose results the target can hold. */
    public DeadKey deadKey(int accent, IntPredicate holds) {
        DeadKey stated = deadKeys.get(accent);
        return stated != null
                ? stated
                : new DeadKey(
                        "",
                        accent,
                        Accent.usualRules(accent, characters()).stream()
                                .filter(rule -> holds.test(rule.second()) && holds.test(rule.result()))
                                .toList());
    }

    private List<Integer> valuesOf(Effect effect) {
        return meanings()
                .filter(meaning -> meaning.is(effect))
                .map(Meaning::value)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Meaning> meanings() {
        return rows.values().stream().flatMap(row -> row.cells().values().stream());
    }

    /** A keymap without AltGr may keep a third level under Alt, as the BSDs' do. The right Alt key then takes it over. */
    private static Map<Key, Row> withThirdLevelOnAltGr(Map<Key, Row> rows) {
        Map<Key, Row> moved = new HashMap<>(rows);
        moved.replaceAll((key, row) -> row.withAltOnAltGr());
        boolean free = rows.values().stream().noneMatch(Row::opensAltGr)
                && rows.getOrDefault(Key.RIGHT_ALT, Row.of(Meaning.NONE)).at(0).is(Effect.ALT);
        if (!free || moved.equals(rows)) {
            return rows;
        }
        moved.put(Key.RIGHT_ALT, Row.of(Meaning.of(Effect.ALT_GR)));
        return moved;
    }

    private static Optional<Key> baseOf(Key key, Row row, Map<Key, Row> defaults) {
        Meaning plain = row.at(0).equals(Meaning.of(Effect.KEYPAD, ',')) ? Meaning.of(Effect.KEYPAD, '.') : row.at(0);
        if (plain.isGraphic() || plain.effect().isModifier()) {
            return Optional.empty();
        }
        Stream<Key> others = plain.is(Effect.NONE) ? Stream.empty() : Stream.of(Key.values());
        return Stream.concat(Stream.of(key), others)
                .filter(candidate -> defaults.containsKey(candidate)
                        && defaults.getOrDefault(candidate, row).at(0).equals(plain))
                .findFirst();
    }

    private static Row departures(Row row, Key base, Map<Key, Row> defaults) {
        Row usual = defaults.getOrDefault(base, row);
        Map<Integer, Meaning> cells = new HashMap<>();
        row.cells().forEach((level, meaning) -> {
            boolean filler = meaning.is(Effect.NONE) || meaning.equals(usual.at(0));
            boolean unused = usual.stated(level).orElse(Meaning.NONE).is(Effect.NONE);
            if (!meaning.equals(usual.at(level)) && !(filler && unused)) {
                cells.put(level, meaning);
            }
        });
        return new Row(Optional.of(base), cells, false, false);
    }
}
