package org.scanline.font.internal;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;

/** Tells a report what a format drops. */
public final class Losses {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int LISTED = 5;

    private Losses() {}

    /** Reports all but the kept features; {@code own} is the kind of details that the writer understands. */
    public static void allBut(Set<Feature> kept, Class<? extends Origin> own, BitmapFont font, Report report) {
        Census census = Census.of(font);
        for (Feature feature : Feature.values()) {
            if (!kept.contains(feature)) {
                describe(feature, font, census).ifPresent(report::lose);
            }
        }
        if (font.details(own).isEmpty()) {
            font.details(Origin.class).ifPresent(origin -> origin.extras().forEach(report::lose));
            if (census.overflowing() > 0) {
                report.lose("the ink outside the cell of " + Prose.count(census.overflowing(), "glyph"));
            }
        }
    }

    /** Reports characters by their number and the first few. */
    public static void characters(Collection<Integer> codePoints, String why, Report report) {
        if (!codePoints.isEmpty()) {
            List<String> first =
                    codePoints.stream().limit(LISTED).map(Hex::codePoint).toList();
            String more = codePoints.size() > LISTED ? ", ..." : "";
            report.lose(Prose.count(codePoints.size(), "character") + " " + why + " (" + String.join(", ", first) + more
                    + ")");
        }
    }

    /** Reports the glyphs with ink from a slot on. */
    public static void slotsFrom(int first, BitmapFont font, Report report) {
        int inked = 0;
        for (int slot = first; slot < font.size(); slot++) {
            inked += font.glyph(slot).bitmap().isBlank() ? 0 : 1;
        }
        if (inked > 0) {
            report.lose(Prose.count(inked, "glyph") + " from slot " + first + " on");
        }
    }

    private static Optional<String> describe(Feature feature, BitmapFont font, Census census) {
        return switch (feature) {
            case NAME -> when(!font.name().isEmpty(), "the font's name");
            case BASELINE -> when(font.hasBaseline(), "the baseline");
            case DEFAULT_GLYPH -> when(hasOwnDefault(font), "the choice of a default glyph");
            case PROPERTIES -> properties(font);
            case COMMENTS -> some(font.comments().size(), "comment line");
            case GLYPH_NAMES -> some(census.named(), "glyph name");
            case BOLD -> some(census.bold(), "bold glyph");
            case WIDE -> some(census.wide(), "wide glyph");
            case TABLE -> when(hasOwnTable(font), "the Unicode table");
            case SEQUENCES -> some(census.sequences(), "character sequence");
            case SLOTS -> when(font.details(Origin.class).map(Origin::hasSlots).orElse(false), "the slot numbers");
            case UNMAPPED_GLYPHS -> some(census.unmapped(), "glyph").map(glyphs -> glyphs + " without a character");
        };
    }

    /** A table that only repeats the font's code page says nothing of its own. */
    private static boolean hasOwnTable(BitmapFont font) {
        Optional<CodePage> page = font.codePage();
        return IntStream.range(0, font.size())
                .filter(slot -> !font.glyph(slot).codePoints().isEmpty())
                .anyMatch(slot -> page.isEmpty()
                        || slot >= CodePage.SIZE
                        || !font.glyph(slot)
                                .codePoints()
                                .equals(List.of(page.get().picture(slot))));
    }

    /** Reports a code page that a reader of the file would not assume. */
    public static void codePage(BitmapFont font, Report report) {
        CodePage assumed = CodePage.guess(report.file()).orElse(CodePage.CP437);
        font.codePage()
                .filter(page -> page != assumed && !hasOwnTable(font))
                .ifPresent(page -> report.lose("the name of the code page, " + page));
    }

    /** Reports the characters that more than one glyph claims, for formats that give each one picture. */
    public static void secondGlyphs(BitmapFont font, Report report) {
        Set<Integer> repeated = new TreeSet<>();
        BitSet seen = new BitSet();
        for (int slot = 0; slot < font.size(); slot++) {
            List<Integer> codePoints = font.codePointsOf(slot);
            for (int i = 0; i < codePoints.size(); i++) {
                int codePoint = codePoints.get(i);
                if (seen.get(codePoint)
                        && !font.glyph(font.slotOf(codePoint))
                                .bitmap()
                                .equals(font.glyph(slot).bitmap())) {
                    repeated.add(codePoint);
                }
                seen.set(codePoint);
            }
        }
        characters(repeated, "claimed by a second glyph", report);
    }

    /** Consoles fall back to U+FFFD without being told. */
    private static boolean hasOwnDefault(BitmapFont font) {
        return font.defaultSlot() != BitmapFont.NO_SLOT
                && !font.codePointsOf(font.defaultSlot()).contains(REPLACEMENT);
    }

    private static Optional<String> properties(BitmapFont font) {
        Set<String> keys = font.properties().keySet();
        return when(
                !keys.isEmpty(),
                (keys.size() == 1 ? "the property " : "the properties ") + Prose.firstOf(keys, LISTED));
    }

    private static Optional<String> some(int number, String noun) {
        return when(number > 0, Prose.count(number, noun));
    }

    private static Optional<String> when(boolean lost, String what) {
        return lost ? Optional.of(what) : Optional.empty();
    }
}
