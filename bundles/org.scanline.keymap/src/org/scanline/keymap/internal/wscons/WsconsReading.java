package org.scanline.keymap.internal.wscons;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.table.KeyNumbering;

/**
 * What a wscons map leaves open.
 *
 * @param encoding the built-in layout that it overlays
 */
record WsconsReading(KeyNumbering numbering, CodePage page, String encoding) {
    private static final String PS2 = "pckbd";
    private static final String USB = "ukbd";
    private static final String HEADING = "# wscons keyboard map for ";
    private static final int HEAD_BYTES = 4096;

    static WsconsReading of(Source source) throws FormatException {
        boolean usb = source.head(HEAD_BYTES).contains(HEADING + USB);
        return new WsconsReading(
                chosenNumbering(source.options(), source.name())
                        .orElse(usb ? KeyNumbering.USB : numberingByName(source.name())),
                Charsets.of(source).orElse(CodePage.LATIN_1),
                source.options().get(KeymapFormats.ENCODING).orElse(BuiltInLayout.US.id()));
    }

    static KeyNumbering numberingByName(String file) {
        return FileNames.unpackedName(file).startsWith(USB) ? KeyNumbering.USB : KeyNumbering.WSCONS;
    }

    static Optional<KeyNumbering> chosenNumbering(Options options, String file) throws FormatException {
        Optional<String> keyboard = options.get(KeymapFormats.KEYBOARD);
        if (keyboard.filter(name -> !name.equals(PS2) && !name.equals(USB)).isPresent()) {
            throw new FormatException(
                    file, Place.NOWHERE, "unknown keyboard driver '" + keyboard.get() + "'; use " + PS2 + " or " + USB);
        }
        return keyboard.map(name -> name.equals(USB) ? KeyNumbering.USB : KeyNumbering.WSCONS);
    }

    /** The comment from which {@link #of} takes the keyboard driver. */
    String heading() {
        return HEADING + keyboard() + "\n";
    }

    Options asOptions() {
        return Options.NONE.with(Options.CHARSET, page.name()).with(KeymapFormats.KEYBOARD, keyboard());
    }

    List<Choice> choices() {
        return List.of(
                Charsets.choice(Optional.of(page), false),
                new Choice(KeymapFormats.KEYBOARD, "Keyboard driver", keyboard(), List.of(PS2, USB)),
                new Choice(
                        KeymapFormats.ENCODING,
                        "Built-in layout",
                        encoding,
                        Stream.of(BuiltInLayout.values()).map(BuiltInLayout::id).toList()));
    }

    /** The layout that stands in for the encoding, whose variants are left aside. */
    Optional<BuiltInLayout> layout() {
        return Stream.of(BuiltInLayout.values())
                .filter(layout -> (encoding + ".").startsWith(layout.id() + "."))
                .max(Comparator.comparingInt(layout -> layout.id().length()));
    }

    /** The keys before the map is loaded, by number. */
    SortedMap<Integer, WsconsKey> builtIn() {
        Map<Key, WsconsKey> keys = layout().filter(layout -> layout != BuiltInLayout.US)
                .map(layout -> ((WsconsKeymap) layout.keymap(KeymapSystem.WSCONS)).keys())
                .orElse(WsconsDefaults.US);
        SortedMap<Integer, WsconsKey> numbered = new TreeMap<>();
        keys.forEach((key, entry) -> numbering.number(key).ifPresent(number -> numbered.put(number, entry)));
        return numbered;
    }

    private String keyboard() {
        return numbering == KeyNumbering.USB ? USB : PS2;
    }
}
