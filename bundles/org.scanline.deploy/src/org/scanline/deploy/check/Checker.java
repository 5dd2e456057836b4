package org.scanline.deploy.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.internal.FileChecks;
import org.scanline.deploy.check.internal.Kinds;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.console.ConfiguredFiles;
import org.scanline.deploy.check.internal.console.Ensemble;
import org.scanline.deploy.check.internal.console.TypedCharactersCheck;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Characters;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Packing;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** Runs the checks. It is immutable, and may be used on any thread. */
public final class Checker {
    /** Checks each file for the system that it is most likely meant for, and reads files from disk. */
    public static final Checker DEFAULT = new Checker(Optional.empty(), List.of(), Resolver.FILES);

    private final Optional<TargetSystem> target;
    private final List<Integer> text;
    private final Resolver resolver;

    private Checker(Optional<TargetSystem> target, List<Integer> text, Resolver resolver) {
        this.target = target;
        this.text = text;
        this.resolver = resolver;
    }

    public Checker forTarget(TargetSystem system) {
        return new Checker(Optional.of(system), text, resolver);
    }

    /** Also asks whether fonts can show a text or a program's captured output. */
    public Checker withText(String output) {
        return new Checker(target, Characters.in(output), resolver);
    }

    /** Reads the files that a configuration names through this resolver. */
    public Checker withResolver(Resolver files) {
        return new Checker(target, text, files);
    }

    /** Whether there are checks for the files of these formats. */
    public static boolean knows(Formats<?> formats) {
        return Kinds.includes(formats);
    }

    /** The system for which a file is checked. */
    public <T> TargetSystem targetOf(Loaded<T> file) {
        return target.orElseGet(() -> Kinds.of(file).usualTarget(file));
    }

    /** Recognises, reads and checks a file of any kind. One that cannot be read gives a finding too. */
    public List<Finding> check(Source source) {
        Optional<FileChecks<?>> kind = Kinds.detect(source);
        if (kind.isEmpty()) {
            String cause = source.size() == 0
                    ? "the file is empty"
                    : "this is not a font, keymap, palette, screen map or console configuration";
            return unreadable(source.error(Place.NOWHERE, cause));
        }
        try {
            return check(source.name(), kind.get().formats().read(source));
        } catch (FormatException e) {
            return List.of(unreadable(kind.get().formats(), e.diagnostic()));
        }
    }

    /**
     * Checks a file as it is, or a configuration and its files as export would convert them. A file in a format that
     * no system loads is only refused for that if a target was chosen.
     */
    public <T> List<Finding> check(String file, Loaded<T> loaded) {
        TargetSystem system = targetOf(loaded);
        boolean asIs = target.isPresent() || Kinds.of(loaded).isNative(loaded, system);
        Subject<T> subject = new Subject<>(file, loaded, system, asIs);
        List<Finding> findings = new ArrayList<>(Kinds.check(subject));
        Optional<Subject<Configuration>> configuration = subject.as(Configuration.class);
        Ensemble ensemble = configuration.isPresent()
                ? ConfiguredFiles.read(configuration.get(), resolver, text, findings::add)
                : new Ensemble(system, List.of(subject), Optional.empty(), text);
        findings.addAll(ensemble.check());
        return sorted(findings);
    }

    public List<Finding> check(Configuration configuration) {
        Format<Configuration> format = Configuration.FORMATS.all().get(0);
        return check(configuration.name(), new Loaded<>(configuration, format, Packing.NONE, List.of()));
    }

    /** What goes wrong between one keymap and the fonts among these files, beyond what each has by itself. */
    public List<Finding> checkTogether(List<Source> sources) {
        List<Source> keymaps = sources.stream()
                .filter(source -> Kinds.is(Kinds.KEYMAP, source))
                .toList();
        if (keymaps.size() != 1) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        for (Source font : sources) {
            if (Kinds.is(Kinds.FONT, font)) {
                findings.addAll(checkPair(font, keymaps.get(0)));
            }
        }
        return sorted(findings);
    }

    /** The finding for a file that could not even be opened. */
    public static List<Finding> unreadable(FormatException failure) {
        return List.of(Finding.of(FileChecks.UNREADABLE, failure.diagnostic()));
    }

    /** The finding for a file that its reader gave up on. */
    public static Finding unreadable(Formats<?> formats, Diagnostic failure) {
        return Finding.of(Kinds.ruleOf(formats, failure), failure);
    }

    private List<Finding> checkPair(Source font, Source keymap) {
        try {
            Loaded<Keymap> keys = KeymapFormats.ALL.read(keymap);
            TargetSystem system = targetOf(keys);
            List<Subject<?>> pair = List.of(
                    new Subject<>(font.name(), FontFormats.ALL.read(font), system, true),
                    new Subject<>(keymap.name(), keys, system, true));
            List<Finding> findings = new ArrayList<>();
            new TypedCharactersCheck().run(new Ensemble(system, pair, Optional.empty(), text), findings::add);
            return findings;
        } catch (FormatException reportedForTheFileItself) {
            return List.of();
        }
    }

    private static List<Finding> sorted(List<Finding> findings) {
        Set<List<Object>> seen = new HashSet<>();
        return findings.stream()
                .filter(finding -> seen.add(List.of(finding.file(), finding.message(), finding.locations())))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }
}
