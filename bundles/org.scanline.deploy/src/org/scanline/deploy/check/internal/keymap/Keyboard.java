package org.scanline.deploy.check.internal.keymap;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Origin;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.Typing;

/**
 * A keymap as the user will meet it on the target system.
 *
 * @param keymap the file's own, or what export converts it to
 */
record Keyboard(Subject<Keymap> file, Keymap keymap, Typing typing) {
    private static final int NAMED_KEYS = 6;
    private static final Map<Key, Character> LANDMARKS =
            Map.of(Key.ESCAPE, '\033', Key.TAB, '\t', Key.ENTER, '\r', Key.SPACE, ' ');

    /** None if the system will not get the keymap at all. */
    static Optional<Keyboard> of(Subject<Keymap> file) {
        Optional<Keymap> keymap = isNative(file) ? Optional.of(file.value()) : converted(file, new Report(file.file()));
        return keymap.map(loaded -> new Keyboard(file, loaded, new Typing(loaded)));
    }

    static boolean isNative(Subject<Keymap> file) {
        return file.value().system() == file.target().keymapSystem();
    }

    /** What export makes of another system's keymap; none for a file that goes to the loader as it is. */
    static Optional<Keymap> converted(Subject<Keymap> file, Report report) {
        Options options = file.target().isUnicode() ? Options.NONE.with(Options.CHARSET, "utf-8") : Options.NONE;
        try {
            return file.asIs()
                    ? Optional.empty()
                    : Optional.of(file.value().convertedTo(file.target().keymapSystem(), options, report));
        } catch (FormatException exportWillSayWhy) {
            return Optional.empty();
        }
    }

    /** Points a finding to these keys, and to the first line of the file itself that binds one of them. */
    static Finding at(Finding finding, Keymap keymap, Collection<Chord> chords) {
        Optional<Origin> first = chords.stream()
                .flatMap(chord -> keymap.origin(chord.key(), chord.column()).stream())
                .filter(origin -> !origin.included())
                .min(Comparator.comparingInt(Origin::line));
        return finding.at(chords.stream()
                        .map(Chord::key)
                        .distinct()
                        .map(Location.OnKey::new)
                        .toList())
                .at(first.map(Origin::place).orElse(Place.NOWHERE));
    }

    static String listed(Stream<String> names) {
        return Prose.firstOf(names.distinct().toList(), NAMED_KEYS);
    }

    /** Sun, Amiga, old Macintosh and PC-98 keyboards number their keys otherwise, which displaces even these. */
    boolean isPc() {
        return LANDMARKS.entrySet().stream()
                        .filter(landmark -> isDisplaced(plain(landmark.getKey()), landmark.getValue()))
                        .count()
                < 2;
    }

    private static boolean isDisplaced(Binding binding, int usual) {
        return !isIdle(binding) && binding.codePoint() != usual && !(usual == '\r' && isEnter(binding));
    }

    /** An undefined key of syscons sends NUL. */
    static boolean isIdle(Binding binding) {
        return binding.kind() == Binding.Kind.NONE || binding.codePoint() == 0;
    }

    static boolean isEnter(Binding binding) {
        return binding.effect() == Effect.ENTER || binding.codePoint() == '\r' || binding.codePoint() == '\n';
    }

    Binding plain(Key key) {
        return keymap.binding(key, Column.PLAIN);
    }

    /** The chords that can be pressed and have such a binding. */
    List<Chord> chords(Predicate<Binding> wanted) {
        return typing.chords().stream()
                .filter(chord -> wanted.test(chord.bindingIn(keymap)))
                .toList();
    }

    boolean has(Effect effect) {
        return !chords(binding -> binding.effect() == effect).isEmpty();
    }

    Finding warning(String rule, String message, Collection<Chord> chords) {
        return at(file.warning(rule, message), file.value(), chords);
    }

    /** Offers a change to each item, unless the keymap is a converted one, which is not the file's to change. */
    <T> Finding fixedBy(Finding finding, String label, Collection<T> items, BiFunction<Keymap, T, Keymap> change) {
        return isNative(file) && !items.isEmpty()
                ? finding.fixedBy(label, Keymap.class, now -> each(now, items, change))
                : finding;
    }

    /** Makes as many of the changes as the keymap can hold. */
    static <T> Keymap each(Keymap keymap, Collection<T> items, BiFunction<Keymap, T, Keymap> change) {
        Keymap changed = keymap;
        for (T item : items) {
            try {
                changed = change.apply(changed, item);
            } catch (RefusedEdit theFindingStays) {
                continue;
            }
        }
        return changed;
    }
}
