package org.scanline.cli.internal;

import java.util.List;
import java.util.Optional;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Packing;
import org.scanline.formats.Place;

/**
 * Where a conversion's results go, and in which format. An option that was not given is empty.
 *
 * @param formatId the value of {@code --to}
 */
record Destination(String formatId, String output, String directory, boolean uuencode) {
    /** Whether files of this kind can go here. */
    boolean takes(FileKind kind) {
        return formatId.isEmpty()
                ? kind.formats().forFileName(output).isPresent()
                : kind.formats().byId(formatId).isPresent();
    }

    <T> Format<T> formatFor(Input<T> input) throws FormatException {
        String suffix = FileNames.suffix(output);
        Format<T> own = input.format();
        Optional<Format<T>> format;
        if (!formatId.isEmpty()) {
            format = input.kind().byId(formatId);
        } else if (suffix.isEmpty() || own.suffixes().contains(suffix)) {
            format = Optional.of(own);
        } else {
            format = input.kind()
                    .forFileName(output)
                    .or(() -> Optional.of(own).filter(same -> keepsSuffix(input, output)));
        }
        if (format.isEmpty() || !format.get().canWrite()) {
            String wanted = format.map(Format::id).orElse(formatId.isEmpty() ? "." + suffix : formatId);
            List<String> ids = input.kind().writable().stream().map(Format::id).toList();
            throw input.source()
                    .error(
                            Place.NOWHERE,
                            "this " + input.kind().kind() + " cannot be written as " + wanted
                                    + "; use --to with one of " + String.join(", ", ids));
        }
        return format.get();
    }

    String nameFor(Input<?> input, Format<?> format) throws FormatException {
        if (directory.isEmpty()) {
            return output;
        }
        String from = input.source().name();
        String name = formatId.isEmpty()
                ? FileNames.unpackedName(from)
                : FileNames.stem(from) + "." + format.suffixes().get(0);
        return FileNames.path(directory).resolve(name).toString();
    }

    /** The name decides about gzip. Uuencoding stays where a file is only saved again. */
    Packing packingFor(Input<?> input, Format<?> format, String name) {
        Packing own = input.loaded().packing();
        boolean saved = format == input.format()
                && keepsSuffix(input, name)
                && input.source().name().endsWith(".uu") == name.endsWith(".uu");
        Packing packing = saved ? own : Packing.NONE;
        if (uuencode && !packing.isUuencoded()) {
            packing = Packing.uuencoded(FileNames.unpackedName(name));
        }
        return packing.renamedTo(name);
    }

    private static boolean keepsSuffix(Input<?> input, String name) {
        return FileNames.suffix(name).equals(FileNames.suffix(input.source().name()));
    }
}
