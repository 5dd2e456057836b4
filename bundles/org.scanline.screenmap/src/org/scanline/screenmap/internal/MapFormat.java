package org.scanline.screenmap.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;

/** A screen map format; all of them tell the same facts. */
interface MapFormat extends Format<ScreenMap> {
    @Override
    default List<Choice> choices(Source source) {
        try {
            return Pages.of(read(source, new Report(source.name())), source.name(), source.options())
                    .choices();
        } catch (FormatException noAnswerWouldHelp) {
            return List.of();
        }
    }

    @Override
    default Map<String, Object> describe(ScreenMap map) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("targets", map.isUnicode() ? "characters" : "glyphs");
        facts.put(
                "mapped_bytes",
                IntStream.range(0, ScreenMap.SIZE)
                        .filter(code -> map.glyph(code) != code && map.target(code) != code)
                        .count());
        return facts;
    }
}
