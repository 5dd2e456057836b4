package org.scanline.font.internal.code;

import org.scanline.font.BitmapFont;
import org.scanline.font.internal.WriteOnlyFormat;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;

/** A font as arrays in a programming language: its bitmaps, and a sorted table from code points to slots. */
public final class ArrayFormat extends WriteOnlyFormat {
    private final Language language;

    private ArrayFormat(Language language, String id, String title, String... suffixes) {
        super(id, title, suffixes);
        this.language = language;
    }

    public static ArrayFormat c() {
        return new ArrayFormat(Language.c(), "c", "C array", "c", "h");
    }

    public static ArrayFormat rust() {
        return new ArrayFormat(Language.rust(), "rust", "Rust array", "rs");
    }

    public static ArrayFormat gnuAssembler() {
        return new ArrayFormat(Language.gnuAssembler(), "asm", "GNU assembler data", "s");
    }

    public static ArrayFormat nasm() {
        return new ArrayFormat(Language.nasm(), "nasm", "NASM data", "asm");
    }

    @Override
    public byte[] write(BitmapFont font, Options options, Report report) throws FormatException {
        return ArrayWriter.write(font, language, options, report);
    }
}
