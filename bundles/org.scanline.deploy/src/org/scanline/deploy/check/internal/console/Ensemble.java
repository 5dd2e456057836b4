package org.scanline.deploy.check.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.keymap.Keymap;
import org.scanline.screenmap.ScreenMap;

/**
 * Files that are used together.
 *
 * @param files a configuration and its text fonts, keymap, palette and screen map, or any of these alone
 * @param setup what the configuration loads, without the keys that are in error
 * @param text characters that the user wants to see
 */
public record Ensemble(TargetSystem target, List<Subject<?>> files, Optional<Setup> setup, List<Integer> text) {
    private static final List<Check<Ensemble>> CHECKS = List.of(
            new PowerOnCheck(),
            new SpareFontCheck(),
            new CodePageCheck(),
            new TypedCharactersCheck(),
            new TextCheck(),
            new MousePointerCheck());

    public List<Finding> check() {
        List<Finding> findings = new ArrayList<>();
        CHECKS.forEach(check -> check.run(this, findings::add));
        return findings;
    }

    Optional<Subject<Configuration>> configuration() {
        return all(Configuration.class).findFirst();
    }

    List<Subject<BitmapFont>> fonts() {
        return all(BitmapFont.class).filter(FontChecks::isForText).toList();
    }

    Optional<Subject<Keymap>> keymap() {
        return all(Keymap.class).findFirst();
    }

    Optional<ScreenMap> screenMap() {
        return all(ScreenMap.class).map(Subject::value).findFirst();
    }

    /** The code page that the configuration gives for text. */
    Optional<CodePage> charset() {
        return configuration().flatMap(file -> file.value().codePage());
    }

    /** Whether a byte of text is the number of its glyph, with at most a screen map between them. */
    boolean showsBytes() {
        return !target.isUnicode() && !isVt220();
    }

    /** Whether pcvt has its second font, which completes Latin-1 whatever the first one holds. */
    boolean hasHighFont() {
        return isVt220()
                && !configuration().orElseThrow().value().get("pcvt.high_font").equals("none");
    }

    /** As a VT220, pcvt translates Latin-1 to the slots of a font in code page 437. */
    private boolean isVt220() {
        return target == TargetSystem.OPENBSD_PCVT
                && configuration()
                        .map(file -> file.value().get("pcvt.mode"))
                        .filter(List.of("vt220", "hpvt")::contains)
                        .isPresent();
    }

    /** The slot that a byte of 8-bit text selects. */
    int slotOf(int code) {
        return screenMap()
                .map(map -> map.glyph(code))
                .filter(slot -> slot != ScreenMap.NONE)
                .orElse(code);
    }

    private <T> Stream<Subject<T>> all(Class<T> kind) {
        return files.stream().flatMap(file -> file.as(kind).stream());
    }
}
