package org.scanline.deploy.transfer.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.table.Keysym;
import org.scanline.keymap.table.LinuxTable;

/** Chooses the code page in which an 8-bit system keeps most of a UTF-8 console. */
public final class CodePageChoice {
    private static final int AFTER_ASCII = 0x80;
    private static final int AFTER_C1_CONTROLS = 0xA0;
    private static final int SHIFT_COLUMN = 1;

    private final List<BitmapFont> fonts;
    private final Optional<LinuxTable> keys;
    private final boolean wscons;

    private CodePageChoice(Setup setup, TargetSystem target) {
        fonts = setup.fonts();
        keys = setup.keymap().map(Keymap::linuxTable);
        wscons = target.family() == TargetSystem.Family.WSCONS;
    }

    /** None if the console has settled on a code page, or has a font that cannot be put into another order. */
    public static Optional<CodePage> best(Setup setup, TargetSystem target) {
        boolean settled = setup.configuration().isSet(Setting.CHARSET)
                || setup.screenMap().isPresent()
                || setup.fonts().stream()
                        .anyMatch(font -> !font.hasTable() && font.codePage().isEmpty());
        return settled ? Optional.empty() : Optional.of(new CodePageChoice(setup, target).best());
    }

    /** Layouts have many foreign letters under AltGr, which must not outvote those of their own language. */
    private CodePage best() {
        List<Integer> letters = typed(column -> column <= SHIFT_COLUMN)
                .filter(Character::isLetter)
                .toList();
        List<Integer> typed = typed(column -> true).toList();
        List<Integer> shown = typed.stream().filter(this::isShown).toList();
        Comparator<CodePage> merit = Comparator.<CodePage>comparingLong(page -> held(page, letters))
                .thenComparingLong(page -> held(page, shown))
                .thenComparingLong(page -> held(page, typed))
                .thenComparingDouble(this::shareShown);
        return candidates().reduce(usual(), (best, next) -> merit.compare(next, best) > 0 ? next : best);
    }

    private CodePage usual() {
        return wscons ? CodePage.LATIN_1 : CodePage.CP437;
    }

    /** The ISO pages come first, because the BSDs have locales for them. Programs on wscons cannot write cp437. */
    private Stream<CodePage> candidates() {
        return CodePage.names().stream()
                .sorted(Comparator.comparing(name -> !name.startsWith("iso")))
                .flatMap(name -> CodePage.named(name).stream())
                .filter(page -> page != CodePage.CP437);
    }

    private Stream<Integer> typed(Predicate<Integer> columns) {
        return keys.stream()
                .flatMap(table -> table.columns().stream()
                        .filter(columns)
                        .flatMap(column -> IntStream.range(0, LinuxTable.KEYS)
                                .mapToObj(key -> Keysym.character(table.cell(column, key)))))
                .filter(character -> character >= AFTER_C1_CONTROLS)
                .distinct();
    }

    private long held(CodePage page, List<Integer> characters) {
        return characters.stream()
                .filter(character -> page.code(character) >= firstCode())
                .count();
    }

    /** A share and not a number, so that a page does not win by its size alone. */
    private double shareShown(CodePage page) {
        return IntStream.range(firstCode(), CodePage.SIZE)
                .map(page::codePoint)
                .filter(character -> character >= AFTER_C1_CONTROLS)
                .map(character -> isShown(character) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private int firstCode() {
        return wscons ? AFTER_C1_CONTROLS : AFTER_ASCII;
    }

    /** Without a font of the user's, the built-in one is drawn for the page. */
    private boolean isShown(int character) {
        return fonts.stream().allMatch(font -> font.glyphFor(character).isPresent());
    }
}
