package org.scanline.font.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.font.BitmapFont;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.Match;
import org.scanline.formats.Source;

/** The names of a font format, and the facts that describe any font. */
public abstract class FontFormat implements Format<BitmapFont> {
    private final String id;
    private final String title;
    private final List<String> suffixes;

    protected FontFormat(String id, String title, String... suffixes) {
        this.id = id;
        this.title = title;
        this.suffixes = List.of(suffixes);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> suffixes() {
        return suffixes;
    }

    @Override
    public Map<String, Object> describe(BitmapFont font) {
        Map<String, Object> facts = new LinkedHashMap<>();
        if (!font.name().isEmpty()) {
            facts.put("name", font.name());
        }
        facts.put("width", font.width());
        facts.put("height", font.height());
        Census census = Census.of(font);
        facts.put("glyphs", font.size() - census.absent());
        putIfAny(facts, "wide_glyphs", census.wide());
        putIfAny(facts, "bold_glyphs", census.bold());
        facts.put("unicode_table", font.hasTable());
        putIfAny(facts, "characters", census.characters());
        putIfAny(facts, "sequences", census.sequences());
        if (font.codePage().isPresent()) {
            facts.put("charset", font.codePage().get().name());
        }
        return facts;
    }

    /** The match of a file without the format's look: if it is named as one, the reader says what is wrong with it. */
    protected Match byNameOnly(Source source) {
        return source.size() > 0 && suffixes.contains(FileNames.suffix(source.name())) ? Match.POSSIBLE : Match.NO;
    }

    private static void putIfAny(Map<String, Object> facts, String key, int count) {
        if (count > 0) {
            facts.put(key, count);
        }
    }
}
