package org.scanline.deploy.check.internal.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.Words;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;

/** syscons draws its mouse pointer into four slots of the font, and letters in those slots turn into pieces of it. */
final class MousePointerCheck implements Check<Ensemble> {
    private static final String RULE = "mouse-overwrites-letters";
    private static final String BASE = Setting.OPTIONS + "SC_MOUSE_CHAR";
    private static final int USUAL_BASE = 0xD0;
    private static final int HARMLESS_BASE = 3;
    private static final int SLOTS = 4;
    private static final List<String> WITHOUT_ARROW =
            List.of("SC_ALT_MOUSE_IMAGE", "SC_NO_CUTPASTE", "SC_NO_SYSMOUSE", "SC_NO_FONT_LOADING");

    @Override
    public void run(Ensemble ensemble, Consumer<Finding> findings) {
        if (ensemble.target().family() != TargetSystem.Family.SYSCONS) {
            return;
        }
        if (ensemble.configuration().isPresent()) {
            checkConfigured(ensemble, ensemble.configuration().get(), findings);
            return;
        }
        for (Subject<BitmapFont> font : ensemble.fonts()) {
            List<Integer> letters = lettersAt(FontChecks.pageOf(font), USUAL_BASE);
            if (!letters.isEmpty()) {
                String message = "if the mouse is used, " + damage(letters) + "; set mousechar_start=3 in rc.conf";
                findings.accept(font.info(RULE, message)
                        .atSlots(slotsFrom(USUAL_BASE).boxed().toList()));
            }
        }
    }

    private static void checkConfigured(Ensemble ensemble, Subject<Configuration> file, Consumer<Finding> findings) {
        Configuration configuration = file.value();
        if (!configuration.flag(Setting.MOUSE)
                || configuration.adapter().fontSlots() == 0
                || WITHOUT_ARROW.stream().anyMatch(option -> configuration.flag(Setting.OPTIONS + option))) {
            return;
        }
        Optional<CodePage> page = ensemble.fonts().stream()
                .flatMap(font -> FontChecks.pageOf(font).stream())
                .findFirst()
                .or(ensemble::charset);
        List<Integer> letters = lettersAt(page, configuration.number(BASE));
        if (!letters.isEmpty()) {
            findings.accept(ConfigurationCheck.atKey(file.warning(RULE, damage(letters)), file, Setting.MOUSE)
                    .fixedBy(
                            "Draw the pointer in slots 3 to 6",
                            Configuration.class,
                            now -> now.with(BASE, Integer.toString(HARMLESS_BASE))));
        }
    }

    private static String damage(List<Integer> letters) {
        return "the mouse pointer takes the slots of " + Words.characters(letters)
                + ", which then show pieces of the arrow";
    }

    private static List<Integer> lettersAt(Optional<CodePage> page, int base) {
        return page.isEmpty()
                ? List.of()
                : slotsFrom(base)
                        .map(page.get()::picture)
                        .filter(Character::isLetterOrDigit)
                        .boxed()
                        .toList();
    }

    private static IntStream slotsFrom(int base) {
        return IntStream.range(base, Math.min(base + SLOTS, CodePage.SIZE));
    }
}
