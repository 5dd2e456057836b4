package org.scanline.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.scanline.console.Configuration;
import org.scanline.font.FontFormats;
import org.scanline.formats.Detection;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Match;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMapFormats;

/** The kinds of file that the command line tells apart. A registry is loaded only when it is asked. */
enum FileKind {
    FONT,
    KEYMAP,
    PALETTE,
    SCREEN_MAP,
    CONFIGURATION;

    Formats<?> formats() {
        return switch (this) {
            case FONT -> FontFormats.ALL;
            case KEYMAP -> KeymapFormats.ALL;
            case PALETTE -> PaletteFormats.ALL;
            case SCREEN_MAP -> ScreenMapFormats.ALL;
            case CONFIGURATION -> Configuration.FORMATS;
        };
    }

    /** The kinds that have a format of this name. */
    static List<FileKind> having(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.formats().byId(id).isPresent())
                .toList();
    }

    static boolean anyHas(String id) {
        return Arrays.stream(values()).anyMatch(kind -> kind.formats().byId(id).isPresent());
    }

    static List<String> formatIds() {
        return Arrays.stream(values())
                .<String>flatMap(kind -> kind.formats().all().stream().map(Format::id))
                .distinct()
                .toList();
    }

    /** The kind that fits the content best. Among equals, one that the caller can use wins. */
    static FileKind of(Source source, Predicate<FileKind> usable) throws FormatException {
        FileKind best = FONT;
        Optional<? extends Detection<?>> bestClaim = Optional.empty();
        for (FileKind kind : values()) {
            Optional<? extends Detection<?>> claim = kind.formats().detect(source);
            if (claim.isEmpty()) {
                continue;
            }
            if (claim.get().match() == Match.CERTAIN) {
                return kind;
            }
            if (bestClaim.isEmpty()
                    || claim.get().beats(bestClaim.get())
                    || !bestClaim.get().beats(claim.get()) && usable.test(kind) && !usable.test(best)) {
                best = kind;
                bestClaim = claim;
            }
        }
        if (bestClaim.isEmpty()) {
            throw source.error(
                    Place.NOWHERE,
                    source.size() == 0
                            ? "the file is empty"
                            : "this is no font, keymap, palette, screen map or configuration in a known format;"
                                    + " name its format with --from, or give a raw font's --height");
        }
        return best;
    }
}
