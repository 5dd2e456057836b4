package org.scanline.font.internal.x11;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Numbers;
import org.scanline.font.internal.boxed.Bounds;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.formats.ByteReader;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Turns the properties and accelerators of a PCF file back into the header of its BDF source. */
final class PcfHeader {
    private static final int PROPERTY_BYTES = 9;
    private static final int FLAG_BYTES = 8;

    private PcfHeader() {}

    static BdfHeader read(PcfTables tables, Bounds bounds, int glyphs, int defaultCode, Source source, Report report)
            throws FormatException {
        Map<String, String> properties = tables.has(PcfTables.Type.PROPERTIES)
                ? properties(tables.open(PcfTables.Type.PROPERTIES).in())
                : new LinkedHashMap<>();
        boolean exact = tables.has(PcfTables.Type.BDF_ACCELERATORS);
        ByteReader in = tables.open(exact ? PcfTables.Type.BDF_ACCELERATORS : PcfTables.Type.ACCELERATORS)
                .in();
        in.skip(FLAG_BYTES, "the accelerators");
        int ascent = in.i32("the ascent");
        int descent = in.i32("the descent");
        properties.put(BdfHeader.ASCENT, Integer.toString(ascent));
        properties.put(BdfHeader.DESCENT, Integer.toString(descent));
        if (defaultCode != BoxedGlyph.NO_CODE) {
            properties.put(BdfHeader.DEFAULT, Integer.toString(defaultCode));
        }
        String name = properties.getOrDefault("FONT", "").replace("\"", "");
        properties.remove("FONT");

        StringBuilder text = new StringBuilder("STARTFONT 2.1\nFONT ").append(name.isBlank() ? "unnamed" : name);
        int points = number(properties, "POINT_SIZE", 10 * (ascent + descent)) / 10;
        text.append("\nSIZE ").append(Math.max(1, points));
        text.append(' ').append(number(properties, "RESOLUTION_X", BdfHeader.POINTS_PER_INCH));
        text.append(' ').append(number(properties, "RESOLUTION_Y", BdfHeader.POINTS_PER_INCH));
        text.append("\nFONTBOUNDINGBOX ").append(BdfStatements.box(bounds));
        text.append("\nSTARTPROPERTIES ").append(properties.size()).append('\n');
        properties.forEach(
                (key, value) -> text.append(key).append(' ').append(value).append('\n'));
        text.append("ENDPROPERTIES\nCHARS ").append(glyphs).append("\nENDFONT\n");
        return BdfHeader.read(
                new LineScanner(Source.of(source.name(), TextStyle.PLAIN.encode(text.toString()))), report);
    }

    private static int number(Map<String, String> properties, String name, int otherwise) {
        int value = Numbers.parse(properties.getOrDefault(name, ""), 10).orElse(0);
        return value > 0 ? value : otherwise;
    }

    /** The values as BDF spells them. */
    private static Map<String, String> properties(ByteReader in) throws FormatException {
        long declared = in.u32("the number of properties");
        in.require(declared * PROPERTY_BYTES, "the properties");
        if (declared > Limits.GLYPHS) {
            throw in.error(declared + " properties are more than the limit of " + Limits.GLYPHS);
        }
        int count = (int) declared;
        int[] starts = new int[2 * count];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int i = 0; i < count; i++) {
            starts[2 * i] = in.i32("a property's name");
            if (in.u8("a property's type") == 0) {
                numbers.put(i, in.i32("a property's value"));
            } else {
                starts[2 * i + 1] = in.i32("a property's value");
            }
        }
        in.skip(-count & 3, "the padding");
        List<String> strings = PcfTables.strings(in, starts);
        Map<String, String> properties = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Integer number = numbers.get(i);
            String name = strings.get(2 * i).replaceAll("[^!-~]|^$", "_");
            properties.put(name, number == null ? BdfHeader.quoted(strings.get(2 * i + 1)) : number.toString());
        }
        return properties;
    }
}
