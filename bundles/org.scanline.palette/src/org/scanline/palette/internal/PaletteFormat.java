package org.scanline.palette.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.palette.Depth;
import org.scanline.palette.Origin;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;

/** What the formats share: their names, and writing into the file that a palette came from. */
public abstract class PaletteFormat implements Format<Palette> {
    private final String id;
    private final String title;
    private final List<String> suffixes;

    PaletteFormat(String id, String title, String... suffixes) {
        this.id = id;
        this.title = title;
        this.suffixes = List.of(suffixes);
    }

    /** Reads the file; the palette need not know its origin. */
    abstract Palette parse(Source source, Report report) throws FormatException;

    /** Writes a new file. */
    abstract byte[] create(Palette palette, Options options, Report report) throws FormatException;

    /** Changes as little of an existing file as it takes. */
    abstract byte[] update(Source file, Palette palette, Report report) throws FormatException;

    /** How finely the system that reads this format keeps a colour, if it is for one kind of hardware. */
    public Optional<Depth> depth() {
        return Optional.empty();
    }

    /** Whether these options ask for a file that is laid out differently from the existing one. */
    boolean rearranges(Options options, Source file) {
        return choices(file).stream()
                .filter(choice -> !choice.key().equals(PaletteFormats.SCHEME))
                .anyMatch(choice ->
                        !options.get(choice.key()).orElse(choice.value()).equalsIgnoreCase(choice.value()));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final List<String> suffixes() {
        return suffixes;
    }

    @Override
    public final Palette read(Source source, Report report) throws FormatException {
        return parse(source, report).withOrigin(new Origin(id, source));
    }

    @Override
    public final byte[] write(Palette palette, Options options, Report report) throws FormatException {
        Optional<Origin> origin = palette.origin();
        if (origin.isPresent()
                && origin.get().format().equals(id)
                && !rearranges(options, origin.get().source())) {
            return update(origin.get().source(), palette, report);
        }
        return create(palette, options, report);
    }

    @Override
    public final Map<String, Object> describe(Palette palette) {
        Map<String, Object> facts = new LinkedHashMap<>();
        if (!palette.name().isEmpty()) {
            facts.put("name", palette.name());
        }
        facts.put("entries", palette.size());
        facts.put(
                "ansi_colours",
                String.join(
                        " ",
                        TextColour.ALL.stream()
                                .map(c -> Rgb.hex(palette.colour(c)))
                                .toList()));
        palette.foreground().ifPresent(rgb -> facts.put("foreground", Rgb.hex(rgb)));
        palette.background().ifPresent(rgb -> facts.put("background", Rgb.hex(rgb)));
        return facts;
    }
}
