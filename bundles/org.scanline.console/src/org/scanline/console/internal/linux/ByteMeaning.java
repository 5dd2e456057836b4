package org.scanline.console.internal.linux;

import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.console.Setup;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.Translation;

/**
 * What single bytes mean, on the screen after {@code ESC ( K} and on the keyboard.
 *
 * @param codePage that of the programs, or none if they write UTF-8
 */
record ByteMeaning(ScreenMap map, Optional<CodePage> codePage) {
    static ByteMeaning of(Setup setup) {
        if (!LinuxSettings.isEightBit(setup)) {
            return new ByteMeaning(setup.screenMap().orElse(ScreenMap.IDENTITY), Optional.empty());
        }
        CodePage page = setup.configuration()
                .codePage()
                .or(() -> setup.screenMap().flatMap(ByteMeaning::codePageOf))
                .orElse(CodePage.LATIN_1);
        return new ByteMeaning(setup.screenMap().orElseGet(() -> Translation.toUnicode(page)), Optional.of(page));
    }

    boolean isEightBit() {
        return codePage.isPresent();
    }

    /** To the keyboard, a byte that goes straight to the font is Latin-1. */
    int typed(int code) {
        return map.glyph(code) == ScreenMap.NONE ? map.codePoint(code) : code;
    }

    /** The code page whose letters a Unicode map has. */
    private static Optional<CodePage> codePageOf(ScreenMap map) {
        return CodePage.names().stream()
                .flatMap(name -> CodePage.named(name).stream())
                .filter(page -> IntStream.range(0xA0, ScreenMap.SIZE)
                        .allMatch(code ->
                                page.codePoint(code) == CodePage.NONE || page.codePoint(code) == map.codePoint(code)))
                .findFirst();
    }
}
