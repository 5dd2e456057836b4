package org.scanline.keymap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.scanline.keymap.internal.TextKeymap;

/** Answers "which keys type this character?" for one keymap. */
public final class Typing {
    private static final int MOST_WAYS = 16;

    private final Map<Integer, List<List<Chord>>> ways = new TreeMap<>();
    private final List<Chord> chords;

    public Typing(Keymap keymap) {
        chords = reachable(keymap);
        Map<String, Chord> deadKeys = new HashMap<>();
        Optional<Chord> compose = Optional.empty();
        for (Chord chord : chords) {
            Binding binding = chord.bindingIn(keymap);
            if (binding.codePoint() >= 0) {
                addDirect(keymap, chord, binding);
            } else if (binding.effect() == Effect.DEAD_KEY) {
                deadKeys.putIfAbsent(binding.name(), chord);
            } else if (binding.effect() == Effect.COMPOSE && compose.isEmpty()) {
                compose = Optional.of(chord);
            }
        }
        for (DeadKey deadKey : keymap.deadKeys()) {
            Chord chord = deadKeys.get(deadKey.name());
            if (chord != null && deadKey.accent() != 0) {
                addSequence(deadKey.accent(), chord, ' ');
                deadKey.rules().forEach(rule -> addSequence(rule.result(), chord, rule.second()));
            }
        }
        compose.ifPresent(chord ->
                keymap.composeRules().forEach(rule -> addSequence(rule.result(), chord, rule.first(), rule.second())));
    }

    /** The keys in the columns whose modifiers some key provides, those with the fewest modifiers first. */
    public List<Chord> chords() {
        return chords;
    }

    /** Every character that can be typed, in ascending order. */
    public Set<Integer> characters() {
        return Collections.unmodifiableSet(ways.keySet());
    }

    /** The sequences of chords that type the character, the simplest first. */
    public List<List<Chord>> waysToType(int codePoint) {
        return List.copyOf(ways.getOrDefault(codePoint, List.of()));
    }

    /** A chord is left out if it types the same with a modifier less. */
    private void addDirect(Keymap keymap, Chord chord, Binding binding) {
        int number = chord.column().number();
        boolean redundant = waysToType(binding.codePoint()).stream()
                .map(way -> way.get(0))
                .anyMatch(known -> known.key() == chord.key() && (known.column().number() & ~number) == 0);
        boolean undefinedRow = binding.codePoint() == 0
                && keymap.origin(chord.key(), chord.column()).isEmpty();
        if (!redundant && !undefinedRow) {
            add(binding.codePoint(), List.of(chord));
        }
    }

    private void addSequence(int result, Chord start, int... characters) {
        List<Chord> sequence = new ArrayList<>(List.of(start));
        for (int character : characters) {
            List<List<Chord>> known = waysToType(character);
            if (known.isEmpty() || known.get(0).size() > 1) {
                return;
            }
            sequence.addAll(known.get(0));
        }
        add(result, List.copyOf(sequence));
    }

    private void add(int codePoint, List<Chord> way) {
        List<List<Chord>> known = ways.computeIfAbsent(codePoint, absent -> new ArrayList<>());
        if (known.size() < MOST_WAYS && !known.contains(way)) {
            known.add(way);
        }
    }

    private static List<Chord> reachable(Keymap keymap) {
        List<Chord> all = Chord.all(keymap);
        int provided = all.stream()
                .map(chord -> chord.bindingIn(keymap))
                .distinct()
                .mapToInt(binding -> ((TextKeymap) keymap).columnsOpenedBy(binding))
                .reduce(0, (some, more) -> some | more);
        return all.stream()
                .filter(chord -> (chord.column().number() & ~provided) == 0)
                .toList();
    }
}
