package org.scanline.screenmap.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.formats.Format;
import org.scanline.screenmap.ScreenMap;

/** A screen map format; all of them tell the same facts. */
interface MapFormat extends Format<ScreenMap> {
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
