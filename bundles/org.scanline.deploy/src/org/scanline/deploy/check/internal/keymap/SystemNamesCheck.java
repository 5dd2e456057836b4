package org.scanline.deploy.check.internal.keymap;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Keymap;

/** Names that one system's loader lacks, although another with the same format has them. */
final class SystemNamesCheck implements Check<Subject<Keymap>> {
    private static final Map<TargetSystem, Pattern> LACKING = Map.of(
            TargetSystem.DRAGONFLY, Pattern.compile("paste"),
            TargetSystem.NETBSD,
                    Pattern.compile("Cmd_(Screen1\\d|ScrollBack|ScrollFwd|Kbd\\w+|Sleep)|Audio\\w+|Backtab"),
            TargetSystem.OPENBSD, Pattern.compile("Cmd_(Scroll(Fast|Slow)|Volume)\\w+"));

    /** The first of two systems, unless only the second knows all names of the keymap. */
    static TargetSystem firstToKnow(Keymap keymap, TargetSystem usual, TargetSystem other) {
        return !unknown(keymap, usual).isEmpty() && unknown(keymap, other).isEmpty() ? other : usual;
    }

    @Override
    public void run(Subject<Keymap> file, Consumer<Finding> findings) {
        Keymap keymap = file.value();
        List<Chord> chords = Keyboard.isNative(file) ? unknown(keymap, file.target()) : List.of();
        if (!chords.isEmpty()) {
            String names = Keyboard.listed(
                    chords.stream().map(chord -> chord.bindingIn(keymap).name()));
            Finding finding = file.error(
                    Flaws.UNKNOWN_NAME,
                    "%s does not know %s, and will refuse the keymap; bind something else to %s"
                            .formatted(
                                    file.target().title(),
                                    names,
                                    Keyboard.listed(chords.stream().map(Chord::label))));
            findings.accept(Keyboard.at(finding, keymap, chords)
                    .fixedBy("Unbind " + names, Keymap.class, now -> unbound(now, file.target())));
        }
    }

    private static List<Chord> unknown(Keymap keymap, TargetSystem target) {
        Pattern lacking = LACKING.get(target);
        return lacking == null
                ? List.of()
                : Chord.all(keymap).stream()
                        .filter(chord ->
                                lacking.matcher(chord.bindingIn(keymap).name()).matches())
                        .filter(chord ->
                                keymap.origin(chord.key(), chord.column()).isPresent())
                        .toList();
    }

    private static Keymap unbound(Keymap keymap, TargetSystem target) {
        return Keyboard.each(
                keymap, unknown(keymap, target), (now, chord) -> now.with(chord.key(), chord.column(), now.parse("")));
    }
}
