package org.scanline.keymap.internal.wscons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.Meaning;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;
import org.scanline.keymap.internal.convert.Losses;
import org.scanline.keymap.internal.convert.Row;

/** Writes a layout as a wscons map. It names every key that types a letter or sign, so it fits over any encoding. */
public final class ToWscons {
    private final WsconsNames names;
    private final Losses losses;
    private final boolean altGr;

    private ToWscons(Layout layout, CodePage page, Losses losses) {
        this.names = new WsconsNames(page);
        this.losses = losses;
        this.altGr = layout.reachesAltGr();
    }

    public static Keymap keymap(Layout layout, String name, Options options, Losses losses) throws FormatException {
        WsconsReading reading = new WsconsReading(
                WsconsReading.chosenNumbering(options, name).orElseGet(() -> WsconsReading.numberingByName(name)),
                Charsets.chosenOrGuessed(options, name).orElseGet(() -> Charsets.bestFor(layout)),
                BuiltInLayout.US.id());
        Layout held = layout.withHeldAltGr(losses, KeymapSystem.WSCONS);
        ToWscons writer = new ToWscons(held, reading.page(), losses);
        Map<Integer, String> lines = new TreeMap<>();
        held.rows()
                .forEach((key, row) -> reading.numbering()
                        .number(key)
                        .ifPresentOrElse(
                                number -> writer.text(key, row)
                                        .ifPresent(text -> lines.put(number, WsconsKey.line(number, text) + "\n")),
                                () -> {
                                    if (!row.base().equals(Optional.of(key))) {
                                        losses.addKey(key, row, KeymapSystem.WSCONS);
                                    }
                                }));
        if (!layout.deadKeys().isEmpty()) {
            losses.add("the dead keys' own rules; wscons composes by a table in the kernel");
        }
        String text =
                reading.heading() + Charsets.declaration(Optional.of(reading.page())) + String.join("", lines.values());
        return WsconsKeymap.read(KeymapText.generated(name, text), reading);
    }

    /** Ctrl and Alt also arm the commands, or there would be no way to switch screens. */
    static String armingCommand(Meaning meaning) {
        return switch (meaning.effect()) {
            case CTRL -> "Cmd1";
            case ALT -> "Cmd2";
            default -> WsconsNames.VOID;
        };
    }

    /** None if the key can stay as every encoding has it. */
    private Optional<String> text(Key key, Row row) {
        WsconsKey builtIn = WsconsDefaults.US.getOrDefault(key, WsconsKey.NONE);
        WsconsKey entry = entry(key, row);
        if (entry.equals(WsconsKey.NONE) && !builtIn.equals(entry)) {
            losses.add("the disabling of keys", Chord.label(key));
        }
        boolean usual = entry.equals(builtIn) && !row.at(0).isGraphic() && key != Key.RIGHT_ALT;
        if (usual || entry.equals(WsconsKey.NONE)) {
            return Optional.empty();
        }
        if (entry.command().matches("Cmd_(Scroll.*|Screen1\\d)")) {
            losses.add("commands that NetBSD and OpenBSD do not share", entry.command());
            return new WsconsKey(WsconsNames.VOID, entry.symbols()).text();
        }
        return entry.text();
    }

    private WsconsKey entry(Key key, Row row) {
        WsconsKey usual = row.base()
                .map(base -> WsconsDefaults.US.getOrDefault(base, WsconsKey.NONE))
                .orElse(WsconsKey.NONE);
        List<String> symbols = new ArrayList<>();
        for (int level = 0; level < WsconsKey.LEVELS; level++) {
            String otherwise = level > 0 && row.at(0).effect().isModifier()
                    ? symbols.get(0)
                    : usual.symbols().get(level);
            Optional<Meaning> own = row.own(altGr ? level : level & Level.SHIFT);
            // Num Lock chooses a keypad key's second symbol; its first moves the cursor.
            boolean cursor = !Level.has(level, Level.SHIFT)
                    && usual.symbols().get(Level.SHIFT).startsWith("KP_")
                    && !otherwise.equals(usual.symbols().get(Level.SHIFT))
                    && own.filter(meaning -> meaning.is(Effect.KEYPAD)).isPresent();
            symbols.add(own.filter(meaning -> !cursor)
                    .flatMap(meaning -> symbol(key, meaning))
                    .orElse(otherwise));
        }
        Optional<String> command =
                row.stated(WsconsKeymap.COMMAND_LEVEL).flatMap(names::name).filter(WsconsNames::isCommand);
        noteCtrlAndAlt(key, row, command.isPresent());
        boolean rightHand = key == Key.RIGHT_CTRL || key == Key.RIGHT_ALT;
        String implied = row.base().isPresent() || rightHand ? usual.command() : armingCommand(row.at(0));
        return new WsconsKey(command.orElse(implied), List.copyOf(symbols));
    }

    private Optional<String> symbol(Key key, Meaning meaning) {
        Optional<String> name = names.name(meaning).filter(found -> !WsconsNames.isCommand(found));
        if (name.isEmpty() && meaning.is(Effect.CHARACTER) && Character.isISOControl(meaning.value())) {
            losses.add("control characters that wscons has no name for", meaning.label());
        } else if (name.isEmpty()) {
            losses.addBinding(meaning, KeymapSystem.WSCONS, Optional.of(names.page()));
        }
        return key.name().startsWith("RIGHT_") ? name.map(left -> left.replaceFirst("_L$", "_R")) : name;
    }

    /** The driver derives what Ctrl and Alt do. Only what the key has nowhere else counts as lost. */
    private void noteCtrlAndAlt(Key key, Row row, boolean hasCommand) {
        List<Meaning> kept =
                IntStream.range(0, WsconsKey.LEVELS).mapToObj(row::at).toList();
        for (int level = WsconsKey.LEVELS; level < Level.COUNT; level++) {
            Meaning meaning = row.stated(level).orElse(Meaning.NONE);
            boolean derived = meaning.is(Effect.NONE)
                    || meaning.is(Effect.META_CHARACTER)
                    || kept.contains(meaning)
                    || kept.stream().anyMatch(other -> Level.control(other).equals(Optional.of(meaning)));
            if (!derived && !(hasCommand && level == WsconsKeymap.COMMAND_LEVEL)) {
                losses.add("what Ctrl or Alt do with", Chord.label(key));
            }
        }
    }
}
