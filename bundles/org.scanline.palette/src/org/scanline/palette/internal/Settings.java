package org.scanline.palette.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;

/** The colours that a text file sets, and how to change each where it stands. Keys are palette entries. */
final class Settings {
    static final int FOREGROUND = -1;
    static final int BACKGROUND = -2;

    /** Writes another colour over the one in the file. */
    interface Rewriter {
        void rewrite(Patch patch, int rgb);
    }

    /** Adds entries that the file does not mention. */
    interface Adder {
        void add(Patch patch, SortedMap<Integer, Integer> colours) throws FormatException;
    }

    private record Setting(int rgb, Rewriter rewriter) {}

    private final Map<Integer, Setting> settings = new HashMap<>();
    private Palette defaults;
    private Adder adder;
    private String name = "";
    private @Nullable BiConsumer<Patch, String> renamer;

    Settings(Palette defaults, Adder adder) {
        this.defaults = defaults;
        this.adder = adder;
    }

    /** For a file that takes one more line at its end for each further colour. */
    static Settings ofLines(Palette defaults, BiFunction<Integer, Integer, String> line) {
        return new Settings(defaults, (patch, colours) -> patch.appendLines(joined(colours, line)));
    }

    /** For a file that cannot leave a colour out. */
    static Settings complete() {
        return new Settings(Palette.VGA, (patch, colours) -> {
            throw new IllegalStateException("no place for entries " + colours.keySet());
        });
    }

    static String joined(Map<Integer, Integer> colours, BiFunction<Integer, Integer, String> spelling) {
        StringBuilder text = new StringBuilder();
        colours.forEach((entry, rgb) -> text.append(spelling.apply(entry, rgb)));
        return text.toString();
    }

    /** The text colours and the theme's two, in ANSI order. */
    static SortedMap<Integer, Integer> coloursOf(Palette palette, boolean themed) {
        SortedMap<Integer, Integer> colours = new TreeMap<>(Comparator.comparingInt(Order.ANSI::entry));
        TextColour.ALL.forEach(colour -> colours.put(colour.vga(), palette.colour(colour)));
        if (themed) {
            palette.foreground().ifPresent(rgb -> colours.put(FOREGROUND, rgb));
            palette.background().ifPresent(rgb -> colours.put(BACKGROUND, rgb));
        }
        return colours;
    }

    static int entryOfAnsi(int number) {
        return TextColour.ofAnsi(number).vga();
    }

    static int ansiOfEntry(int entry) {
        return TextColour.ofVga(entry).ansi();
    }

    /** A later setting of an entry overrides an earlier one. */
    void set(int entry, int rgb, Rewriter rewriter) {
        settings.put(entry, new Setting(rgb, rewriter));
    }

    void reset() {
        settings.clear();
    }

    void defaultTo(Palette palette) {
        defaults = palette;
    }

    void addBy(Adder newAdder) {
        adder = newAdder;
    }

    void name(String newName, BiConsumer<Patch, String> newRenamer) {
        name = newName;
        renamer = newRenamer;
    }

    boolean isEmpty() {
        return settings.isEmpty();
    }

    long textColourCount() {
        return IntStream.range(0, TextColour.COUNT)
                .filter(settings::containsKey)
                .count();
    }

    Palette palette() {
        int last = settings.keySet().stream().mapToInt(entry -> entry).max().orElse(0);
        int[] entries = Arrays.copyOf(defaults.entries(), Math.max(defaults.size(), last + 1));
        Arrays.setAll(entries, entry -> colour(entry).orElse(entries[entry]));
        Palette palette = Palette.ofEntries(entries).named(name);
        if (colour(FOREGROUND).isPresent()) {
            palette = palette.withForeground(colour(FOREGROUND).getAsInt());
        }
        return colour(BACKGROUND).isPresent()
                ? palette.withBackground(colour(BACKGROUND).getAsInt())
                : palette;
    }

    /** Makes the file set these colours. One that it leaves at the default stays unmentioned. */
    void change(Patch patch, SortedMap<Integer, Integer> wanted) throws FormatException {
        SortedMap<Integer, Integer> missing = new TreeMap<>(wanted.comparator());
        wanted.forEach((entry, rgb) -> {
            Setting setting = settings.get(entry);
            if (setting == null) {
                if (isEmpty() || entry < 0 || entry >= defaults.size() || defaults.entry(entry) != rgb) {
                    missing.put(entry, rgb);
                }
            } else if (setting.rgb() != rgb) {
                setting.rewriter().rewrite(patch, rgb);
            }
        });
        if (!missing.isEmpty()) {
            adder.add(patch, missing);
        }
    }

    void rename(Patch patch, Palette palette, Report report) {
        BiConsumer<Patch, String> known = renamer;
        if (known == null) {
            Losses.name(palette, report);
        } else if (!palette.name().equals(name)) {
            known.accept(patch, palette.name());
        }
    }

    private OptionalInt colour(int entry) {
        Setting setting = settings.get(entry);
        return setting == null ? OptionalInt.empty() : OptionalInt.of(setting.rgb());
    }
}
