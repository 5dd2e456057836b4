package org.scanline.screenmap.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.Translation;

/** 256 bytes, each the slot for its position: syscons' {@code .scm}, which Linux loads too. */
public final class SlotTableFormat implements MapFormat {
    @Override
    public String id() {
        return "scm";
    }

    @Override
    public String title() {
        return "syscons screen map";
    }

    @Override
    public List<String> suffixes() {
        return List.of("scm");
    }

    @Override
    public Match recognises(Source source) {
        if (source.size() != ScreenMap.SIZE) {
            return Match.NO;
        }
        if (IntStream.rangeClosed('0', '9').allMatch(code -> source.bytes()[code] == code)) {
            return Match.LIKELY;
        }
        boolean text = source.text().content().matches("[\\p{Print}\\t\\r]*+\\n[\\p{Print}\\s]*+");
        return text ? Match.NO : Match.POSSIBLE;
    }

    @Override
    public ScreenMap read(Source source, Report report) throws FormatException {
        if (source.size() != ScreenMap.SIZE) {
            throw source.error(Place.NOWHERE, "a syscons screen map has 256 bytes, not " + source.size());
        }
        return ScreenMap.ofGlyphs(code -> Byte.toUnsignedInt(source.bytes()[code]));
    }

    @Override
    public byte[] write(ScreenMap map, Options options, Report report) throws FormatException {
        ScreenMap slots = map.isUnicode() ? toGlyphs(map, options, report) : map;
        LinuxTextFormat.loseComments(map, report);
        byte[] bytes = new byte[ScreenMap.SIZE];
        for (int code = 0; code < bytes.length; code++) {
            bytes[code] = (byte) slots.glyph(code);
        }
        return bytes;
    }

    private static ScreenMap toGlyphs(ScreenMap map, Options options, Report report) throws FormatException {
        String name = options.get(Options.CHARSET).orElse(CodePage.CP437.name());
        Optional<CodePage> font = CodePage.named(name);
        if (font.isEmpty()) {
            throw report.refusal("a map of slots needs the font's 8-bit code page as its charset, not '" + name + "'");
        }
        Translation translation = Translation.toGlyphs(map, font.get());
        if (IntStream.range(0, ScreenMap.SIZE).anyMatch(code -> map.glyph(code) == ScreenMap.NONE)) {
            report.lose("the characters, which become the slots of a " + font.get() + " font");
        }
        if (!translation.gaps().isEmpty()) {
            report.lose("the characters that " + font.get() + " lacks: "
                    + String.join(
                            " ",
                            translation.gaps().stream()
                                    .map(gap -> "U+%04X".formatted(gap.codePoint()))
                                    .toList()));
        }
        return translation.map();
    }
}
