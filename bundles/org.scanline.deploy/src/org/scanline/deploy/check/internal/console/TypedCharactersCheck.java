package org.scanline.deploy.check.internal.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Characters;
import org.scanline.font.design.LookAlikes;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.Severity;
import org.scanline.keymap.Keymap;

/** Characters that the keymap types and a font cannot show, or shows as others. */
public final class TypedCharactersCheck implements Check<Ensemble> {
    private static final String RULE = "typed-not-shown";

    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        if (ensemble.keymap().isEmpty() || ensemble.hasHighFont()) {
            return;
        }
        Subject<Keymap> keymap = ensemble.keymap().get();
        for (Subject<BitmapFont> font : ensemble.fonts()) {
            Typed typed = typedFor(ensemble, keymap, FontChecks.pageOf(font));
            Optional<CodePage> shownIn = pageShown(ensemble, font);
            List<Integer> wrong =
                    shownIn.map(page -> misshown(typed, page, ensemble)).orElse(List.of());
            if (!wrong.isEmpty()) {
                String message = disagreement(keymap, typed, "this font", shownIn.get(), wrong.get(0), ensemble);
                findings.accept(font.warning(CodePageCheck.RULE, message)
                        .atSlots(wrong.stream().map(ensemble::slotOf).toList()));
            } else if (typed.page().isEmpty()
                    || shownIn.isPresent()
                    || font.value().hasTable()
                    || !ensemble.showsBytes()) {
                // Missing ASCII has a rule of its own, and most rules of dead keys are for other people's languages.
                TextCheck.missing(
                                font,
                                typed.characters(typed.direct()),
                                Severity.WARNING,
                                RULE,
                                nameOf(keymap) + " types")
                        .ifPresent(findings);
                TextCheck.missing(
                                font,
                                typed.characters(typed.composed()),
                                Severity.INFO,
                                RULE,
                                "the dead keys of " + nameOf(keymap) + " can type")
                        .ifPresent(findings);
            }
        }
        ensemble.configuration()
                .filter(file -> !file.value().isSet(Setting.FONT))
                .ifPresent(file -> checkRomFont(ensemble, file, keymap, findings));
    }

    /** vt and wscons bring fonts of their own, which differ from one machine to the next. */
    private static void checkRomFont(
            Ensemble ensemble, Subject<Configuration> file, Subject<Keymap> keymap, Consumer<Finding> findings) {
        if (!ensemble.target().hasModelledDriver()) {
            return;
        }
        Typed typed = typedFor(ensemble, keymap, Optional.of(CodePage.CP437));
        List<Integer> wrong = ensemble.showsBytes() ? misshown(typed, CodePage.CP437, ensemble) : List.of();
        List<Integer> missing = TextCheck.notInRom(typed.characters(typed.direct()));
        if (!wrong.isEmpty()) {
            String message = disagreement(keymap, typed, "a PC's own font", CodePage.CP437, wrong.get(0), ensemble);
            findings.accept(ConfigurationCheck.atKey(file.warning(CodePageCheck.RULE, message), file, Setting.KEYMAP));
        } else if (!missing.isEmpty()) {
            String message = nameOf(keymap) + " types " + Words.characters(missing) + ", " + TextCheck.NOT_IN_ROM;
            findings.accept(ConfigurationCheck.atKey(file.warning(RULE, message), file, Setting.KEYMAP));
        }
    }

    private static Typed typedFor(Ensemble ensemble, Subject<Keymap> keymap, Optional<CodePage> fontPage) {
        CodePage page = ensemble.charset()
                .or(() -> fontPage.filter(any -> ensemble.showsBytes()))
                .orElse(CodePage.LATIN_1);
        return Typed.on(ensemble.target(), keymap.value(), page);
    }

    /** The code page by which a typed byte picks its glyph, if one does and it is known. */
    private static Optional<CodePage> pageShown(Ensemble ensemble, Subject<BitmapFont> font) {
        return ensemble.showsBytes() ? FontChecks.pageOf(font) : Optional.empty();
    }

    private static List<Integer> misshown(Typed typed, CodePage shownIn, Ensemble ensemble) {
        return typed.page().isEmpty()
                ? List.of()
                : Stream.concat(typed.direct().stream(), typed.composed().stream())
                        .filter(code -> showsAnother(typed.character(code), code, shownIn, ensemble))
                        .toList();
    }

    /** A screen map's substitute for a character that the font lacks is no disagreement; that character is missing. */
    private static boolean showsAnother(int character, int code, CodePage shownIn, Ensemble ensemble) {
        if (character == CodePage.NONE || Character.isISOControl(character)) {
            return false;
        }
        int shown = shownIn.picture(ensemble.slotOf(code));
        return shown != character
                && !LookAlikes.of(character).contains(shown)
                && (ensemble.screenMap().isEmpty() || shownIn.code(character) != CodePage.NONE);
    }

    private static String disagreement(
            Subject<Keymap> keymap, Typed typed, String font, CodePage shownIn, int code, Ensemble ensemble) {
        int shown = shownIn.picture(ensemble.slotOf(code));
        return "%s types %s but %s is in %s: %s will show as %s; use a font in %2$s%s"
                .formatted(
                        nameOf(keymap),
                        typed.page().orElseThrow(),
                        font,
                        shownIn,
                        Characters.describe(typed.character(code)),
                        shown == CodePage.NONE ? "nothing" : Characters.describe(shown),
                        ensemble.target() == TargetSystem.OPENBSD_PCVT
                                ? ", or the VT220 emulation"
                                : ", or a screen map between the two");
    }

    private static String nameOf(Subject<Keymap> keymap) {
        return FileNames.unpackedName(keymap.file());
    }
}
