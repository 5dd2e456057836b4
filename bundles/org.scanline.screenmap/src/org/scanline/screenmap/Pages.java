package org.scanline.screenmap;

import java.util.Optional;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;

/** The code page that programs write in, and the one that the font is laid out in. A map's file states neither. */
public record Pages(CodePage text, CodePage font) {
    public static final Pages USUAL = new Pages(CodePage.LATIN_1, CodePage.CP437);

    /** Takes names such as {@code iso-8859-1_to_cp437.scm} and {@code koi8-r2cp866.scm} at their word. */
    public static Pages guess(String fileName) {
        String[] halves = FileNames.stem(fileName).split("[-_](to|for)[-_]|2(?=cp|koi|iso)", 2);
        CodePage font = halves.length < 2 ? USUAL.font : named(halves[1]).orElse(USUAL.font);
        return new Pages(named(halves[0]).orElse(USUAL.text), font);
    }

    private static Optional<CodePage> named(String part) {
        return CodePage.named(part).or(() -> CodePage.guess(part));
    }
}
