package org.scanline.palette;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The sixteen text colours and any further entries, as {@code 0xRRGGBB}. Entries 0 to 15 are the text colours in VGA
 * order, so an attribute's nibble is an entry number. Palettes are equal whatever their {@link #origin()}.
 */
public final class Palette {
    public static final int DAC_ENTRIES = 256;
    public static final int EGA_COLOURS = 64;

    /** The colours of CGA, which EGA, VGA and Linux start with too. */
    public static final Palette VGA = of(colour -> Rgb.ega(colour.biosDacEntry()));

    private static final int NONE = -1;

    private final int[] entries;
    private final String name;
    private final int foreground;
    private final int background;
    private final @Nullable Origin origin;

    private Palette(int[] entries, String name, int foreground, int background, @Nullable Origin origin) {
        if (entries.length < TextColour.COUNT) {
            throw new IllegalArgumentException("a palette needs 16 entries, not " + entries.length);
        }
        Arrays.stream(entries).forEach(Palette::checked);
        this.entries = entries;
        this.name = name;
        this.foreground = foreground;
        this.background = background;
        this.origin = origin;
    }

    public static Palette of(ToIntFunction<TextColour> colours) {
        return ofEntries(IntStream.range(0, TextColour.COUNT)
                .map(nibble -> colours.applyAsInt(TextColour.ofVga(nibble)))
                .toArray());
    }

    /** Takes the text colours in VGA order, then any further entries. */
    public static Palette ofEntries(int... entries) {
        return new Palette(entries.clone(), "", NONE, NONE, null);
    }

    /** The reverse of {@link #biosDac()}. */
    public static Palette ofBiosDac(int[] dac) {
        return ofEntries(IntStream.range(0, DAC_ENTRIES)
                .map(entry -> dac[biosPlace(entry)])
                .toArray());
    }

    /**
     * The DAC entry that holds a palette entry under the BIOS's attribute controller, and the reverse: 6 and 20 change
     * places, and so do 8-15 and 56-63.
     */
    public static int biosPlace(int entry) {
        for (TextColour colour : TextColour.ALL) {
            if (entry == colour.vga()) {
                return colour.biosDacEntry();
            }
            if (entry == colour.biosDacEntry()) {
                return colour.vga();
            }
        }
        return entry;
    }

    public int colour(TextColour colour) {
        return entries[colour.vga()];
    }

    public Palette with(TextColour colour, int rgb) {
        return withEntry(colour.vga(), rgb);
    }

    /** The number of entries: at least 16. */
    public int size() {
        return entries.length;
    }

    public int entry(int entry) {
        return entries[entry];
    }

    public int[] entries() {
        return entries.clone();
    }

    /** An entry beyond the end makes it a palette {@link #withAllDacEntries() of the whole DAC}. */
    public Palette withEntry(int entry, int rgb) {
        int[] changed =
                entry < entries.length ? entries.clone() : withAllDacEntries().entries();
        changed[entry] = rgb;
        return new Palette(changed, name, foreground, background, origin);
    }

    /** This palette with at least 256 entries, the BIOS's defaults filling the gaps. */
    public Palette withAllDacEntries() {
        return entries.length >= DAC_ENTRIES
                ? this
                : new Palette(ofBiosDac(biosDac()).entries, name, foreground, background, origin);
    }

    /** This palette with the other's text colours. */
    public Palette withTextColours(Palette other) {
        int[] changed = entries.clone();
        System.arraycopy(other.entries, 0, changed, 0, TextColour.COUNT);
        return new Palette(changed, name, foreground, background, origin);
    }

    /** All 256 DAC entries for a driver that keeps the BIOS's attribute controller, its defaults filling the gaps. */
    public int[] biosDac() {
        int[] dac = new int[DAC_ENTRIES];
        for (int place = 0; place < DAC_ENTRIES; place++) {
            int entry = biosPlace(place);
            int standard = place < EGA_COLOURS ? Rgb.ega(place) : 0;
            dac[place] = entry < entries.length ? entries[entry] : standard;
        }
        return dac;
    }

    /** Empty if the file gave none. */
    public String name() {
        return name;
    }

    public Palette named(String newName) {
        return new Palette(entries, newName, foreground, background, origin);
    }

    /** A desktop theme's text colour. A console has no place for it but entry 7. */
    public OptionalInt foreground() {
        return foreground == NONE ? OptionalInt.empty() : OptionalInt.of(foreground);
    }

    /** A desktop theme's background. A console has no place for it but entry 0. */
    public OptionalInt background() {
        return background == NONE ? OptionalInt.empty() : OptionalInt.of(background);
    }

    public Palette withForeground(int rgb) {
        return new Palette(entries, name, checked(rgb), background, origin);
    }

    public Palette withBackground(int rgb) {
        return new Palette(entries, name, foreground, checked(rgb), origin);
    }

    /** Whether plain text would look different on a console than on the desktop that the theme was made for. */
    public boolean hasSeparateThemeColours() {
        return !equals(withThemeColoursMoved());
    }

    /** Copies the theme's background into entry 0 and its foreground into entry 7. */
    public Palette withThemeColoursMoved() {
        return with(TextColour.BLACK, background().orElse(colour(TextColour.BLACK)))
                .with(TextColour.LIGHT_GREY, foreground().orElse(colour(TextColour.LIGHT_GREY)));
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** The same colours, to be saved into this file: an existing loader.conf, say, with or without colours. */
    public Palette withOrigin(Origin file) {
        return new Palette(entries, name, foreground, background, file);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette that
                && Arrays.equals(entries, that.entries)
                && name.equals(that.name)
                && foreground == that.foreground
                && background == that.background;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(entries), name, foreground, background);
    }

    @Override
    public String toString() {
        return (name + " " + Arrays.stream(entries).mapToObj(Rgb::hex).toList()).strip();
    }

    private static int checked(int rgb) {
        if (rgb >>> 24 != 0) {
            throw new IllegalArgumentException("not a colour: 0x" + Integer.toHexString(rgb));
        }
        return rgb;
    }
}
