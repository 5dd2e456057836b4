package org.scanline.screenmap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.Options;

/** The code page that programs write in, and the one that the font is laid out in. A map's file states neither. */
public record Pages(CodePage text, CodePage font) {
    public static final Pages USUAL = new Pages(CodePage.LATIN_1, CodePage.CP437);

    /** The option for the text's code page. The font's is {@link Options#CHARSET}. */
    private static final String TEXT = "text-charset";

    /** In how many characters a map may differ from a code page and still count as that one's. */
    private static final int MOST_STRAYS = 8;

    /** What the user has said of a file, or else what its characters or its name suggest. */
    public static Pages of(ScreenMap map, String fileName, Options options) {
        Pages guess = textOf(map).map(page -> new Pages(page, page)).orElse(guess(fileName));
        return new Pages(
                options.get(TEXT).flatMap(CodePage::named).orElse(guess.text),
                options.get(Options.CHARSET).flatMap(CodePage::named).orElse(guess.font));
    }

    /** Both code pages, as questions to the user. */
    public List<Choice> choices() {
        return List.of(
                new Choice(TEXT, "Text", text.name(), CodePage.names()),
                new Choice(Options.CHARSET, "Font", font.name(), CodePage.names()));
    }

    /** Takes names such as {@code iso-8859-1_to_cp437.scm} and {@code koi8-r2cp866.scm} at their word. */
    public static Pages guess(String fileName) {
        String[] halves = FileNames.stem(fileName).split("[-_](to|for)[-_]|2(?=cp|koi|iso)", 2);
        CodePage font = halves.length < 2 ? USUAL.font : named(halves[1]).orElse(USUAL.font);
        return new Pages(named(halves[0]).orElse(USUAL.text), font);
    }

    private static Optional<CodePage> textOf(ScreenMap map) {
        return CodePage.names().stream()
                .flatMap(name -> CodePage.named(name).stream())
                .filter(page -> map.isUnicode() && strays(map, page) <= MOST_STRAYS)
                .min(Comparator.comparingLong(page -> strays(map, page)));
    }

    private static long strays(ScreenMap map, CodePage page) {
        return IntStream.range(' ', ScreenMap.SIZE)
                .filter(code -> isPrintable(page.codePoint(code))
                        || isPrintable(map.codePoint(code)) && map.glyph(code) == ScreenMap.NONE)
                .filter(code -> map.codePoint(code) != page.codePoint(code))
                .count();
    }

    private static boolean isPrintable(int character) {
        return character != CodePage.NONE && !Character.isISOControl(character);
    }

    private static Optional<CodePage> named(String part) {
        return CodePage.named(part).or(() -> CodePage.guess(part));
    }
}
