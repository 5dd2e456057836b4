package org.scanline.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.scanline.formats.internal.Gzip;
import org.scanline.formats.internal.Uuencoding;
import org.scanline.formats.internal.Wrapper;

/** The gzip and uuencoding around a file's content, remembered so that saving packs it the same way. */
public final class Packing {
    public static final Packing NONE = new Packing(List.of());

    /** Innermost first. */
    private final List<Wrapper> wrappers;

    private Packing(List<Wrapper> wrappers) {
        this.wrappers = List.copyOf(wrappers);
    }

    public static Packing gzip() {
        return NONE.around(Gzip.standard());
    }

    /** Uuencoding whose {@code begin} line gives this name. */
    public static Packing uuencoded(String name) {
        return NONE.around(Uuencoding.standard(name));
    }

    /** The packing that a name ending in {@code .gz} or {@code .uu} promises. */
    public static Packing forFileName(String name) {
        return NONE.renamedTo(name);
    }

    /** The packing for a copy under another name: the name decides about gzip, and uuencoding stays. */
    public Packing renamedTo(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        List<Wrapper> kept = new ArrayList<>(wrappers);
        if (!isUuencoded() && (lower.endsWith(".uu") || lower.endsWith(".uu.gz"))) {
            kept.add(0, Uuencoding.standard(FileNames.unpackedName(name)));
        }
        if (!lower.endsWith(".gz")) {
            kept.removeIf(Gzip.class::isInstance);
        } else if (!isGzipped()) {
            kept.add(Gzip.standard());
        }
        return new Packing(kept);
    }

    public boolean isGzipped() {
        return wrappers.stream().anyMatch(Gzip.class::isInstance);
    }

    public boolean isUuencoded() {
        return wrappers.stream().anyMatch(Uuencoding.class::isInstance);
    }

    /** Such as "uuencoded" and "gzipped", innermost first. */
    public List<String> labels() {
        return wrappers.stream().map(Wrapper::label).toList();
    }

    public byte[] pack(byte[] content) {
        byte[] bytes = content;
        for (Wrapper wrapper : wrappers) {
            bytes = wrapper.wrap(bytes);
        }
        return bytes;
    }

    Packing around(Wrapper inner) {
        List<Wrapper> all = new ArrayList<>(wrappers);
        all.add(0, inner);
        return new Packing(all);
    }
}
