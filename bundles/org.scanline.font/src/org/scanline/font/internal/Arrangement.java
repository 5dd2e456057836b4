package org.scanline.font.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;

/** Gives slots to the glyphs of a font that only knows their characters, for formats in which slots matter. */
public final class Arrangement {
    /** The two numbers of glyphs that a character generator takes. */
    public static final int SMALL = 256;

    public static final int LARGE = 512;

    private static final int TILDE = '~';

    private Arrangement() {}

    /**
     * For a format without a table. The slots stay if they mean something; otherwise, or if the options name a code
     * page, the result has that code page's order and no table.
     */
    public static BitmapFont byCodePage(BitmapFont font, Class<? extends Origin> own, Options options, Report report)
            throws FormatException {
        Settings settings = new Settings(options, report.file());
        Optional<CodePage> wanted = settings.codePage(FontFormats.LAYOUT);
        if (wanted.isEmpty() && font.hasTable() && font.details(own).isEmpty()) {
            wanted = settings.codePage(Options.CHARSET);
        }
        if (wanted.isEmpty() && !hasSlots(font)) {
            wanted = font.codePage().or(() -> CodePage.guess(report.file())).or(() -> Optional.of(CodePage.CP437));
        }
        return wanted.isPresent() ? inOrderOf(wanted.get(), font, report) : font;
    }

    /** The 256 slots of a code page. */
    public static BitmapFont inOrderOf(CodePage page, BitmapFont font, Report report) throws FormatException {
        if (!font.hasTable() && font.codePage().equals(Optional.of(page))) {
            return font;
        }
        requireCharacters(font, report);
        Set<Integer> left = new TreeSet<>(font.codePoints().boxed().toList());
        List<Glyph> glyphs = new ArrayList<>();
        int missing = 0;
        for (int code = 0; code < CodePage.SIZE; code++) {
            int character = page.picture(code);
            Optional<Glyph> glyph = font.glyphFor(character).filter(found -> isNarrow(found, font));
            if (glyph.isPresent()) {
                left.remove(character);
            } else if (character != CodePage.NONE) {
                missing++;
            }
            glyphs.add(glyph.map(Arrangement::unmapped).orElse(Absent.glyph(font.width(), font.height())));
        }
        Losses.characters(left, "without a slot in " + page, report);
        int unmapped = Census.of(font).unmapped();
        if (unmapped > 0) {
            report.lose(Prose.count(unmapped, "glyph") + " without a character");
        }
        if (missing > 0) {
            report.warn(Place.NOWHERE, "the font lacks " + Prose.count(missing, "character") + " of " + page);
        }
        return font.withGlyphs(glyphs).withCodePage(page);
    }

    /**
     * For a format with a table: no wide glyphs, ASCII in its own slots, and 256 or 512 slots if that is enough. Equal
     * pictures share a slot where that is what makes the font fit.
     */
    public static BitmapFont forConsole(BitmapFont font) {
        List<Glyph> glyphs = new ArrayList<>(font.glyphs());
        if (hasSlots(font)) {
            glyphs.replaceAll(glyph -> isNarrow(glyph, font) ? glyph : Absent.glyph(font.width(), font.height()));
        } else {
            glyphs.removeIf(glyph -> !isNarrow(glyph, font) || Absent.is(glyph));
            glyphs = withAsciiInPlace(folded(glyphs), Absent.glyph(font.width(), font.height()));
        }
        while (glyphs.size() < LARGE && glyphs.size() != SMALL) {
            glyphs.add(Absent.glyph(font.width(), font.height()));
        }
        return font.withGlyphs(glyphs);
    }

    /** For formats that know glyphs by their characters alone. */
    public static void requireCharacters(BitmapFont font, Report report) throws FormatException {
        if (!font.hasTable() && font.codePage().isEmpty()) {
            throw report.refusal("the font does not say which characters it shows; give it a code page first");
        }
    }

    /** Whether the slots mean something: the file said so, or the font has the shape of a console font. */
    public static boolean hasSlots(BitmapFont font) {
        if (!font.hasTable() || font.details(Origin.class).map(Origin::hasSlots).orElse(false)) {
            return true;
        }
        return (font.size() == SMALL || font.size() == LARGE)
                && IntStream.rangeClosed(' ', TILDE)
                        .allMatch(ascii -> font.slotOf(ascii) == BitmapFont.NO_SLOT
                                || font.codePointsOf(ascii).contains(ascii));
    }

    /** Merges glyphs into earlier ones of the same picture, from the end, until there are 256 or else 512. */
    private static List<Glyph> folded(List<Glyph> glyphs) {
        Map<Bitmap, Integer> firsts = new HashMap<>();
        List<Integer> repeats = new ArrayList<>();
        for (int slot = 0; slot < glyphs.size(); slot++) {
            if (firsts.putIfAbsent(glyphs.get(slot).bitmap(), slot) != null
                    && asciiOf(glyphs.get(slot)).isEmpty()) {
                repeats.add(slot);
            }
        }
        int least = glyphs.size() - repeats.size();
        int surplus = glyphs.size() - (least <= SMALL ? SMALL : LARGE);
        if (least > LARGE || surplus <= 0) {
            return glyphs;
        }
        Set<Integer> merged = new HashSet<>(repeats.subList(repeats.size() - surplus, repeats.size()));
        Map<Integer, List<Glyph>> groups = new TreeMap<>();
        for (int slot = 0; slot < glyphs.size(); slot++) {
            int home =
                    merged.contains(slot) ? firsts.getOrDefault(glyphs.get(slot).bitmap(), slot) : slot;
            groups.computeIfAbsent(home, key -> new ArrayList<>()).add(glyphs.get(slot));
        }
        return groups.values().stream().map(Arrangement::joined).toList();
    }

    private static Glyph joined(List<Glyph> alike) {
        return alike.get(0)
                .withCodePoints(alike.stream()
                        .flatMap(glyph -> glyph.codePoints().stream())
                        .toList())
                .withSequences(alike.stream()
                        .flatMap(glyph -> glyph.sequences().stream())
                        .toList());
    }

    private static List<Glyph> withAsciiInPlace(List<Glyph> glyphs, Glyph blank) {
        Map<Integer, Glyph> fixed = new HashMap<>();
        Deque<Glyph> others = new ArrayDeque<>();
        for (Glyph glyph : glyphs) {
            Optional<Integer> ascii = asciiOf(glyph);
            if (ascii.isEmpty() || fixed.putIfAbsent(ascii.get(), glyph) != null) {
                others.add(glyph);
            }
        }
        // Erased cells show slot 32 whatever the table says.
        fixed.putIfAbsent((int) ' ', blank);
        List<Glyph> placed = new ArrayList<>();
        while (placed.size() <= TILDE || !others.isEmpty()) {
            Glyph own = fixed.get(placed.size());
            placed.add(own != null ? own : others.isEmpty() ? blank : others.remove());
        }
        return placed;
    }

    private static Optional<Integer> asciiOf(Glyph glyph) {
        return glyph.codePoints().stream().filter(c -> c >= ' ' && c <= TILDE).findFirst();
    }

    private static Glyph unmapped(Glyph glyph) {
        return glyph.withCodePoints(List.of()).withSequences(List.of());
    }

    private static boolean isNarrow(Glyph glyph, BitmapFont font) {
        return glyph.bitmap().width() == font.width();
    }
}
