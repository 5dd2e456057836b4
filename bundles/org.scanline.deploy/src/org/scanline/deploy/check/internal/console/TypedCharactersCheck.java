package org.scanline.deploy.check.internal.console;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Characters;
import org.scanline.font.design.LookAlikes;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.table.SysconsTable;

/** Characters that the keymap types and a font cannot show. */
public final class TypedCharactersCheck implements Check<Ensemble> {
    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        if (ensemble.keymap().isEmpty()) {
            return;
        }
        Subject<Keymap> keymap = ensemble.keymap().get();
        for (Subject<BitmapFont> font : ensemble.fonts()) {
            Optional<CodePage> page = ensemble.charset().or(() -> FontChecks.pageOf(font));
            switch (ensemble.target().family()) {
                case LINUX, WSCONS ->
                    reportMissing(font, keymap, Typed.characters(keymap.value().linuxTable()), findings);
                case PCVT ->
                    reportMissing(
                            font,
                            keymap,
                            decoded(
                                    Typed.codes(keymap.value().pcvtTable(page.orElse(CodePage.CP437))),
                                    page.orElse(CodePage.CP437)),
                            findings);
                case VT -> checkSyscons(ensemble, font, keymap.value().sysconsTable(Optional.empty()), findings);
                case SYSCONS ->
                    checkSyscons(
                            ensemble,
                            font,
                            keymap.value().sysconsTable(Optional.of(page.orElse(CodePage.LATIN_1))),
                            findings);
            }
        }
    }

    private static void checkSyscons(
            Ensemble ensemble, Subject<BitmapFont> font, SysconsTable table, Consumer<Finding> findings) {
        Subject<Keymap> keymap = ensemble.keymap().orElseThrow();
        Set<Integer> codes = Typed.codes(table);
        if (table.codePage().isEmpty()) {
            reportMissing(font, keymap, codes, findings);
            return;
        }
        CodePage typedIn = table.codePage().get();
        Optional<CodePage> shownIn = ensemble.target().isUnicode() ? Optional.empty() : FontChecks.pageOf(font);
        List<Integer> wrong = shownIn.isEmpty()
                ? List.of()
                : codes.stream()
                        .filter(code -> showsAnother(typedIn, code, shownIn.get(), ensemble))
                        .toList();
        if (!wrong.isEmpty()) {
            int first = wrong.get(0);
            int shown = shownIn.get().picture(ensemble.slotOf(first));
            String message =
                    "%s types %s but this font is in %s: %s will show as %s; use a font in %2$s, or a screen map between the two"
                            .formatted(
                                    nameOf(keymap),
                                    typedIn,
                                    shownIn.get(),
                                    Characters.describe(typedIn.codePoint(first)),
                                    shown == CodePage.NONE ? "nothing" : Characters.describe(shown));
            findings.accept(font.warning(CodePageCheck.RULE, message)
                    .atSlots(wrong.stream().map(ensemble::slotOf).toList()));
        } else if (shownIn.isPresent() || font.value().hasTable()) {
            reportMissing(font, keymap, decoded(codes, typedIn), findings);
        }
    }

    /** A screen map's substitute for a character that the font lacks is no disagreement; that character is missing. */
    private static boolean showsAnother(CodePage typedIn, int code, CodePage shownIn, Ensemble ensemble) {
        int typed = code < CodePage.SIZE ? typedIn.codePoint(code) : CodePage.NONE;
        if (typed == CodePage.NONE || Character.isISOControl(typed)) {
            return false;
        }
        int shown = shownIn.picture(ensemble.slotOf(code));
        return shown != typed
                && !LookAlikes.of(typed).contains(shown)
                && (ensemble.screenMap().isEmpty() || shownIn.code(typed) != CodePage.NONE);
    }

    private static List<Integer> decoded(Set<Integer> codes, CodePage page) {
        return codes.stream()
                .filter(code -> code < CodePage.SIZE)
                .map(page::codePoint)
                .toList();
    }

    private static void reportMissing(
            Subject<BitmapFont> font, Subject<Keymap> keymap, Collection<Integer> typed, Consumer<Finding> findings) {
        // Missing ASCII has a rule of its own.
        List<Integer> beyondAscii = typed.stream()
                .filter(each -> each > '~' && !Character.isISOControl(each))
                .toList();
        TextCheck.reportMissing(font, beyondAscii, "typed-not-shown", nameOf(keymap) + " types", findings);
    }

    private static String nameOf(Subject<Keymap> keymap) {
        return FileNames.unpackedName(keymap.file());
    }
}
