package org.scanline.deploy.check.internal.console;

import java.util.Optional;
import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;

/** On a system without Unicode, the fonts, the keymap and programs must mean the same by each byte. */
final class CodePageCheck implements Check<Ensemble> {
    static final String RULE = "code-pages-disagree";

    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        if (!ensemble.showsBytes() || ensemble.configuration().isEmpty()) {
            return;
        }
        Subject<Configuration> file = ensemble.configuration().get();
        Optional<CodePage> charset = ensemble.charset();
        Optional<CodePage> agreed = ensemble.screenMap().isPresent() ? Optional.empty() : charset;
        for (Subject<BitmapFont> font : ensemble.fonts()) {
            Optional<CodePage> page = FontChecks.pageOf(font);
            if (agreed.isEmpty()) {
                agreed = page;
            } else if (page.isPresent() && !page.equals(agreed)) {
                String message =
                        "the font %s is in %s but the console is in %s, so text beyond ASCII will show wrong letters"
                                .formatted(FileNames.unpackedName(font.file()), page.get(), agreed.get());
                findings.accept(ConfigurationCheck.atKey(file.warning(RULE, message), file, Setting.FONT));
            }
        }
        Optional<CodePage> typed = ensemble.keymap().flatMap(keymap -> CodePage.guess(keymap.file()));
        if (charset.isPresent() && typed.isPresent() && !typed.equals(charset)) {
            String message = "the keymap types %s but programs expect %s, so letters beyond ASCII will arrive as others"
                    .formatted(typed.get(), charset.get());
            findings.accept(ConfigurationCheck.atKey(file.warning(RULE, message), file, Setting.KEYMAP));
        }
    }
}
