package org.scanline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.internal.Gzip;
import org.scanline.formats.internal.Unwrapped;
import org.scanline.formats.internal.Uuencoding;

/** A file's unpacked bytes, with its name and the user's options, ready for a {@link Format}. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;
    private final Packing packing;
    private final Options options;
    private @Nullable Text text;

    private Source(String name, @Nullable Path path, byte[] bytes, Packing packing, Options options) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
        this.packing = packing;
        this.options = options;
    }

    public static Source open(Path file) throws FormatException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in).at(file);
        } catch (IOException e) {
            throw FormatException.cannot("read", file.toString(), e);
        }
    }

    public static Source read(String name, InputStream in) throws FormatException {
        try {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new FormatException(
                        name,
                        Place.NOWHERE,
                        "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
            }
            return of(name, bytes);
        } catch (IOException e) {
            throw FormatException.cannot("read", name, e);
        }
    }

    /** Undoes gzip and uuencoding. The array is taken over, not copied. */
    public static Source of(String name, byte[] fileBytes) throws FormatException {
        Packing packing = Packing.NONE;
        byte[] bytes = fileBytes;
        for (int depth = 0; depth < Limits.NESTING; depth++) {
            Optional<Unwrapped> inner = Gzip.unwrap(name, bytes);
            if (inner.isEmpty()) {
                inner = Uuencoding.unwrap(name, bytes);
            }
            if (inner.isEmpty()) {
                return new Source(name, null, bytes, packing, Options.NONE);
            }
            packing = packing.around(inner.get().wrapper());
            bytes = inner.get().content();
        }
        throw new FormatException(
                name, Place.NOWHERE, "the file is packed more than " + Limits.NESTING + " times over");
    }

    /** The same bytes as if they were in that file, which is where includes are looked for. */
    public Source at(Path file) {
        return new Source(name, file, bytes, packing, options);
    }

    public Source with(Options newOptions) {
        return new Source(name, path, bytes, packing, newOptions);
    }

    /** The name to use in messages. */
    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The unpacked content. It is shared to spare copying large files, and must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public int size() {
        return bytes.length;
    }

    public boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** The content as text, decoded once. */
    public Text text() {
        Text decoded = text;
        if (decoded == null) {
            decoded = Text.decode(bytes);
            text = decoded;
        }
        return decoded;
    }

    /** The first {@code byteCount} bytes as text: enough to recognise a format without decoding a large file. */
    public String head(int byteCount) {
        return bytes.length <= byteCount
                ? text().content()
                : Text.decode(Arrays.copyOf(bytes, byteCount)).content();
    }

    public Packing packing() {
        return packing;
    }

    public Options options() {
        return options;
    }

    /** The code page that the user named, else the one that the file's name suggests; none for {@code utf-8}. */
    public Optional<CodePage> codePage() throws FormatException {
        Optional<String> named = options.get(Options.CHARSET);
        if (named.isEmpty()) {
            return CodePage.guess(name);
        }
        Optional<CodePage> page = CodePage.named(named.get());
        if (page.isEmpty() && !CodePage.namesUnicode(named.get())) {
            throw error(Place.NOWHERE, CodePage.unknown(named.get()));
        }
        return page;
    }

    public FormatException error(Place place, String message) {
        return new FormatException(name, place, message);
    }
}
