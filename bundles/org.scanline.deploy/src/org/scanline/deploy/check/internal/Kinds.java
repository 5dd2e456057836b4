package org.scanline.deploy.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scanline.console.Configuration;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.console.ConfigurationCheck;
import org.scanline.deploy.check.internal.console.PaletteCheck;
import org.scanline.deploy.check.internal.console.TargetCheck;
import org.scanline.deploy.check.internal.font.FontChecks;
import org.scanline.deploy.check.internal.font.TableFile;
import org.scanline.deploy.check.internal.keymap.KeymapChecks;
import org.scanline.font.BitmapFont;
import org.scanline.formats.Detection;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMapFormats;

/** The kinds of file that can be checked. */
public final class Kinds {
    public static final FileChecks<BitmapFont> FONT = new FontChecks();
    public static final FileChecks<Keymap> KEYMAP = new KeymapChecks();

    private static final List<FileChecks<?>> ALL = List.of(
            new Plain<>(
                    Configuration.FORMATS,
                    List.of(new ConfigurationCheck(), new TargetCheck()),
                    file -> TargetSystem.of(file.value())),
            FONT,
            KEYMAP,
            new Plain<>(TableFile.FORMATS, List.of(), file -> TargetSystem.LINUX),
            new Plain<>(PaletteFormats.ALL, List.of(new PaletteCheck()), file -> TargetSystem.LINUX),
            new Plain<>(
                    ScreenMapFormats.ALL,
                    List.of(),
                    file -> file.format().id().equals("scm") ? TargetSystem.DRAGONFLY : TargetSystem.LINUX));

    private record Plain<T>(Formats<T> formats, List<Check<Subject<T>>> checks, Function<Loaded<T>, TargetSystem> usual)
            implements FileChecks<T> {
        @Override
        public TargetSystem usualTarget(Loaded<T> file) {
            return usual.apply(file);
        }
    }

    private Kinds() {}

    /** The kind whose formats fit the content best. */
    public static Optional<FileChecks<?>> detect(Source source) {
        Optional<FileChecks<?>> best = Optional.empty();
        Detection<?> strongest = null;
        for (FileChecks<?> kind : ALL) {
            Optional<? extends Detection<?>> claim = kind.formats().detect(source);
            if (claim.isPresent() && (strongest == null || claim.get().beats(strongest))) {
                strongest = claim.get();
                best = Optional.of(kind);
            }
        }
        return best;
    }

    public static boolean includes(Formats<?> formats) {
        return ALL.stream().anyMatch(kind -> kind.formats() == formats);
    }

    public static boolean is(FileChecks<?> kind, Source source) {
        return detect(source).filter(kind::equals).isPresent();
    }

    @SuppressWarnings("unchecked")
    public static <T> FileChecks<T> of(Loaded<T> file) {
        for (FileChecks<?> kind : ALL) {
            if (kind.formats().all().contains(file.format())) {
                return (FileChecks<T>) kind;
            }
        }
        throw new IllegalArgumentException(
                "there are no checks for " + file.format().title());
    }

    public static String ruleOf(Formats<?> formats, Diagnostic diagnostic) {
        return ALL.stream()
                .filter(kind -> kind.formats() == formats)
                .map(kind -> kind.ruleOf(diagnostic))
                .findFirst()
                .orElse(FileChecks.UNREADABLE);
    }

    /** What the reader said of a file, and the findings of the checks for its kind. */
    public static <T> List<Finding> check(Subject<T> file) {
        FileChecks<T> kind = of(file.loaded());
        List<Finding> findings = new ArrayList<>();
        // A configuration's reader reports the same problems that ConfigurationCheck does, without their rules.
        if (!(file.value() instanceof Configuration)) {
            kind.warningsOf(file).forEach(warning -> findings.add(kind.findingOf(warning, file)));
        }
        kind.checks().forEach(check -> check.run(file, findings::add));
        return findings;
    }
}
