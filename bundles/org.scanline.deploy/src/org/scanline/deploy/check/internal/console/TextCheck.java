package org.scanline.deploy.check.internal.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.deploy.check.internal.font.Supplies;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Coverage;
import org.scanline.formats.CodePage;
import org.scanline.formats.Severity;

/** Characters of the user's text that a font cannot show. */
final class TextCheck implements Check<Ensemble> {
    static final String NOT_IN_ROM = "which a PC's own font lacks; name a font";

    private static final String RULE = "text-not-shown";

    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        for (Subject<BitmapFont> font : ensemble.fonts()) {
            missing(font, ensemble.text(), Severity.WARNING, RULE, "the text has")
                    .ifPresent(findings);
        }
        ensemble.configuration().ifPresent(file -> {
            Optional<CodePage> page = ensemble.target().isUnicode() ? Optional.empty() : ensemble.charset();
            if (page.isPresent()) {
                List<Integer> foreign = ensemble.text().stream()
                        .filter(each -> page.get().code(each) == CodePage.NONE)
                        .toList();
                report(file, foreign, "which " + page.get() + " cannot express", Setting.CHARSET, findings);
            } else if (!file.value().isSet(Setting.FONT)) {
                report(file, notInRom(ensemble.text()), NOT_IN_ROM, Setting.FONT, findings);
            }
        });
    }

    /** @param source who wants the characters, as the start of a sentence */
    static Optional<Finding> missing(
            Subject<BitmapFont> font, List<Integer> wanted, Severity severity, String rule, String source) {
        List<Integer> missing = lacking(font.value(), wanted);
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        String instead = font.target().isUnicode() ? "a replacement sign" : "a blank or a wrong letter";
        String message = "%s %s, which this font lacks: %s will show instead"
                .formatted(source, Words.characters(missing), instead);
        return Optional.of(Supplies.offeredOn(font.finding(severity, rule, message), font.value(), missing));
    }

    static List<Integer> notInRom(List<Integer> wanted) {
        return lacking(BuiltInFonts.cp437(16), wanted);
    }

    private static List<Integer> lacking(BitmapFont font, List<Integer> wanted) {
        return Coverage.of(font, "", wanted).missing().stream()
                .filter(character -> !isDropped(character))
                .toList();
    }

    /** Consoles give these no cell of their own, so no glyph would help. */
    private static boolean isDropped(int character) {
        int type = Character.getType(character);
        return type == Character.FORMAT || type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
    }

    private static void report(
            Subject<Configuration> file, List<Integer> missing, String cause, String key, Consumer<Finding> findings) {
        if (!missing.isEmpty()) {
            String message = "the text has " + Words.characters(missing) + ", " + cause;
            findings.accept(ConfigurationCheck.atKey(file.warning(RULE, message), file, key));
        }
    }
}
