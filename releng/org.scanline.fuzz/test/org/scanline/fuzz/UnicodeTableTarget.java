package org.scanline.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanline.font.UnicodeTables;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Gives a font a Unicode table from a file. */
final class UnicodeTableTarget implements Target {
    @Override
    public String name() {
        return "unicode-table";
    }

    @Override
    public List<byte[]> seeds() {
        return List.of("# table\n0x20-0x7e idem\n0x01 U+263a U+0041,U+030a\n0xb0-0xb2 U+2591-U+2593\n"
                .getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void run(byte[] input) throws FormatException {
        UnicodeTables.apply(BuiltInFonts.cp437(8), Source.of("input.uni", input), new Report("input.uni"));
    }
}
