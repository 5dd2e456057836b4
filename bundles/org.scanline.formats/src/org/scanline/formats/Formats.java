package org.scanline.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The formats of one kind of value. Editors and the command line ask here and never name a format.
 *
 * @param <T> the kind of value
 */
public final class Formats<T> {
    private final String kind;
    private final List<Format<T>> formats;

    /**
     * Lists formats; among equally good matches the earlier one wins.
     *
     * @param kind what users call the value: "font", "screen map"
     */
    public Formats(String kind, List<? extends Format<T>> formats) {
        this.kind = kind;
        this.formats = List.copyOf(formats);
    }

    public String kind() {
        return kind;
    }

    public List<Format<T>> all() {
        return formats;
    }

    public List<Format<T>> writable() {
        return formats.stream().filter(Format::canWrite).toList();
    }

    public Optional<Format<T>> byId(String id) {
        return formats.stream().filter(f -> f.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The format to write a file of this name in. */
    public Optional<Format<T>> forFileName(String name) {
        return writable().stream().filter(f -> hasSuffixOf(name, f)).findFirst();
    }

    /** The format that fits the content best; the file's name only breaks ties. */
    public Optional<Detection<T>> detect(Source source) {
        Optional<Detection<T>> best = Optional.empty();
        for (Format<T> format : formats) {
            Match match = format.canRead() ? format.recognises(source) : Match.NO;
            if (match != Match.NO) {
                Detection<T> found = new Detection<>(format, match, hasSuffixOf(source.name(), format));
                if (best.isEmpty() || found.beats(best.get())) {
                    best = Optional.of(found);
                }
                if (match == Match.CERTAIN) {
                    break;
                }
            }
        }
        return best;
    }

    public Loaded<T> read(Path file) throws FormatException {
        return read(Source.open(file));
    }

    public Loaded<T> read(Source source) throws FormatException {
        Optional<Detection<T>> detection = detect(source);
        if (detection.isEmpty()) {
            String cause = source.size() == 0
                    ? "the file is empty"
                    : "its " + source.size() + " bytes fit none of the formats " + String.join(", ", readableIds());
            throw source.error(Place.NOWHERE, "this is not a " + kind + ": " + cause);
        }
        return read(source, detection.get().format());
    }

    public Loaded<T> read(Source source, Format<T> format) throws FormatException {
        if (!format.canRead()) {
            throw source.error(Place.NOWHERE, format.title() + " can be written but not read");
        }
        Report report = new Report(source.name());
        return new Loaded<>(format.read(source, report), format, source.packing(), report.warnings());
    }

    private List<String> readableIds() {
        return formats.stream().filter(Format::canRead).map(Format::id).toList();
    }

    private static boolean hasSuffixOf(String name, Format<?> format) {
        return format.suffixes().contains(FileNames.suffix(name));
    }
}
