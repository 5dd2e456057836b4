package org.scanline.keymap.internal.keycap;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Accent;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;
import org.scanline.keymap.table.KeyNumbering;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** Builds pcvt's overlays from a layout. */
public final class ToPcvt {
    private final boolean altGr;
    private final CodePage page;
    private final PcvtNames names;
    private final Losses losses;
    private final Fields fields = new Fields(Map.of());
    private final Map<Integer, PcvtKey> overlays = new LinkedHashMap<>();

    private ToPcvt(Layout layout, CodePage page, Losses losses) {
        Layout held = layout.withHeldAltGr(losses, KeymapSystem.PCVT);
        this.altGr = held.reachesAltGr();
        this.page = page;
        this.names = new PcvtNames(page);
        this.losses = losses;
        // Modifiers and characters come first, in case the overlays run out.
        held.rows().entrySet().stream()
                .sorted(Comparator.comparing(row -> row.getValue().base().isPresent()))
                .forEach(row -> add(row.getKey(), row.getValue()));
    }

    public static Keymap keymap(Layout layout, String name, Options options, Losses losses) throws FormatException {
        CodePage page = Charsets.chosenOrGuessed(options, name).orElseGet(() -> Charsets.bestFor(layout));
        return KeycapKeymap.of(new ToPcvt(layout, page, losses).fields, name, options, page);
    }

    public static PcvtTable table(Layout layout, CodePage page) {
        return new Definitions(new ToPcvt(layout, page, new Losses()).overlays).table();
    }

    /** F1 to F12 ignore all strings but the one for AltGr. */
    static boolean canTake(int number, PcvtKey key) {
        return PcvtTable.functionKey(number) == 0
                || key.type() != Type.ASCII
                || key.strings()
                        .subList(0, 3)
                        .equals(Definitions.copyOfBuiltIn(number).strings().subList(0, 3));
    }

    private void add(Key key, Row row) {
        int number = KeyNumbering.PCVT.number(key).orElse(0);
        if (number == 0) {
            losses.addKey(key, row, KeymapSystem.PCVT);
            return;
        }
        PcvtKey definition = key == Key.BREAK ? Definitions.builtIn(number) : definition(number, row);
        if (Fields.isBuiltIn(number, definition)) {
            return;
        }
        if (!canTake(number, definition)) {
            losses.add("new meanings of pcvt's F1 to F12", Chord.label(key));
        } else if (overlays.size() == PcvtTable.MAX_OVERLAYS || !fields.hasRoomFor(definition)) {
            losses.addBeyondDriver("keys beyond those that an entry can redefine", Chord.label(key));
        } else {
            overlays.put(number, definition);
            fields.define(Map.of(number, definition));
        }
    }

    private PcvtKey definition(int number, Row row) {
        int base =
                row.base().map(key -> KeyNumbering.PCVT.number(key).orElse(0)).orElse(number);
        PcvtKey usual = Definitions.copyOfBuiltIn(base);
        Optional<Meaning> plain = row.own(0);
        Optional<Role> role =
                plain.flatMap(meaning -> Role.of(meaning.is(Effect.META) ? Effect.ALT : meaning.effect()));
        if (role.isPresent() || plain.isEmpty() && keepsItsHandling(base, number)) {
            row.cells().values().stream()
                    .filter(meaning -> !meaning.is(Effect.NONE) && !meaning.equals(plain.orElse(Meaning.NONE)))
                    .forEach(this::loseUnderModifiers);
            return role.map(it -> it.on(number)).orElse(usual);
        }
        Optional<String> normal = plain.isEmpty() ? Optional.of(usual.normal()) : string(plain.get());
        if (normal.isEmpty() && !plain.orElse(Meaning.NONE).isGraphic()) {
            return Definitions.copyOfBuiltIn(number);
        }
        noteOtherLevels(row);
        PcvtKey key = withStrings(row, normal.orElse(""), usual);
        boolean silent = key.normal().isEmpty()
                && key.shift().isEmpty()
                && row.own(Level.ALT_GR).filter(Meaning::isGraphic).isEmpty();
        return silent && !Fields.isBuiltIn(number, key) ? key.withType(Type.NONE) : key;
    }

    /** An overlay would cost a cursor, keypad or Return key its special handling, for the sake of a rare chord. */
    private static boolean keepsItsHandling(int base, int number) {
        return Definitions.copyOfBuiltIn(base).type() != Type.ASCII
                || base == number && Definitions.builtIn(number).type() != Type.ASCII;
    }

    /**
     * Where the layout has nothing special for Ctrl or AltGr, the key keeps its US string, as in pcvt's own entries:
     * {@code kcon} has no room for fields that only repeat the plain character.
     */
    private PcvtKey withStrings(Row row, String normal, PcvtKey usual) {
        return Slot.key(slot -> {
            Optional<Meaning> own = row.own(slot.column().number());
            String kept = row.base().isEmpty() || normal.equals(usual.normal()) ? slot.in(usual) : normal;
            return switch (slot) {
                case NORMAL -> normal;
                case SHIFT -> own.flatMap(this::string).orElse(row.base().isPresent() ? kept : "");
                case CTRL -> special(own, normal).orElse(hasLostItsLetter(normal, usual) ? normal : kept);
                case ALT_GR -> special(own.filter(any -> altGr), normal).orElse(kept);
            };
        });
    }

    private Optional<String> special(Optional<Meaning> meaning, String normal) {
        return meaning.flatMap(this::string).filter(bytes -> !bytes.isEmpty() && !bytes.equals(normal));
    }

    /** Ctrl+Z belongs with the Z. Under another alphabet the controls stay where a US keyboard has them. */
    private static boolean hasLostItsLetter(String normal, PcvtKey usual) {
        return usual.normal().matches("[a-z]") && normal.matches("\\p{Punct}|\\d");
    }

    private Optional<String> string(Meaning meaning) {
        Meaning typed = meaning;
        if (meaning.is(Effect.DEAD_KEY)) {
            losses.addBeyondDriver("dead keys, which on pcvt type their accent at once", meaning.label());
            typed = Meaning.character(Accent.nearest(meaning.value(), code -> page.code(code) != CodePage.NONE));
        }
        Optional<String> bytes =
                names.name(typed).filter(name -> Role.named(name).isEmpty()).map(names::bytes);
        if (bytes.isEmpty()) {
            losses.addBinding(typed, KeymapSystem.PCVT, Optional.of(page));
        }
        return bytes;
    }

    private void noteOtherLevels(Row row) {
        List<Meaning> kept = Stream.of(Slot.values())
                .flatMap(slot -> row.own(slot.column().number()).stream())
                .toList();
        for (int level = 0; level < Level.COUNT; level++) {
            boolean reached = altGr || !Level.has(level, Level.ALT_GR);
            row.stated(level)
                    .filter(meaning -> reached && !kept.contains(meaning))
                    .filter(meaning -> !meaning.is(Effect.NONE) && !meaning.is(Effect.META_CHARACTER))
                    .ifPresent(this::loseUnderModifiers);
        }
        if (row.caps() && row.at(0).is(Effect.CHARACTER) && row.at(0).value() > 'z') {
            losses.add("Caps Lock on letters other than a to z");
        }
    }

    private void loseUnderModifiers(Meaning meaning) {
        losses.add(
                (meaning.isGraphic() ? "characters" : "bindings") + " under modifiers that pcvt has no string for",
                meaning.label());
    }
}
