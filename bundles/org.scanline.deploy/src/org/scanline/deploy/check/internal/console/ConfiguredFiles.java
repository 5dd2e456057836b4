package org.scanline.deploy.check.internal.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.FileChecks;
import org.scanline.deploy.check.internal.Kinds;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;

/** Reads and checks every file that a configuration names, going on after one that fails. */
public final class ConfiguredFiles implements Resolver {
    private final Subject<Configuration> configuration;
    private final Resolver resolver;
    private final Consumer<Finding> findings;
    private final Map<Path, Subject<?>> read = new LinkedHashMap<>();
    private final Set<Path> failed = new HashSet<>();

    private ConfiguredFiles(Subject<Configuration> configuration, Resolver resolver, Consumer<Finding> findings) {
        this.configuration = configuration;
        this.resolver = resolver;
        this.findings = findings;
    }

    public static Ensemble read(
            Subject<Configuration> configuration, Resolver resolver, List<Integer> text, Consumer<Finding> findings) {
        ConfiguredFiles files = new ConfiguredFiles(configuration, resolver, findings);
        Optional<Setup> setup = files.load(configuration.value().repaired());
        files.read.values().forEach(file -> Kinds.check(file).forEach(findings));
        List<Subject<?>> together = new ArrayList<>(List.of(configuration));
        for (String key : List.of(Setting.FONT, Setting.KEYMAP, Setting.PALETTE, Setting.SCREEN_MAP)) {
            for (Path file : configuration.value().files(key)) {
                Subject<?> subject = files.read.get(file);
                if (subject != null) {
                    together.add(subject);
                }
            }
        }
        return new Ensemble(configuration.target(), together, setup, text);
    }

    @Override
    public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
        try {
            Loaded<T> loaded = resolver.load(file, formats, options);
            read.put(file, new Subject<>(file.toString(), loaded, configuration.target(), false));
            return loaded;
        } catch (FormatException e) {
            if (keyNaming(file).isPresent() && failed.add(file)) {
                report(file, formats, e.diagnostic());
            }
            throw e;
        }
    }

    /** Tries again without each file that fails. Such a setup is not the user's, so it is not returned. */
    private Optional<Setup> load(Configuration wanted) {
        int failures = failed.size();
        try {
            Setup setup = Setup.load(wanted, this);
            return failed.isEmpty() ? Optional.of(setup) : Optional.empty();
        } catch (FormatException e) {
            if (failed.size() == failures) {
                findings.accept(Finding.of(FileChecks.UNREADABLE, e.diagnostic()));
                return Optional.empty();
            }
            return load(withoutFailed(wanted));
        }
    }

    private Configuration withoutFailed(Configuration wanted) {
        Configuration rest = wanted;
        for (String key : fileKeys().toList()) {
            List<Path> files = wanted.files(key);
            List<String> good = files.stream()
                    .filter(file -> !failed.contains(file))
                    .map(Path::toString)
                    .toList();
            if (good.size() < files.size()) {
                rest = good.isEmpty() ? rest.without(key) : rest.override(key, good);
            }
        }
        return rest;
    }

    private void report(Path file, Formats<?> formats, Diagnostic cause) {
        String key = keyNaming(file).orElseThrow();
        if (Files.exists(file)) {
            findings.accept(Finding.of(Kinds.ruleOf(formats, cause), cause));
        } else {
            Finding missing =
                    configuration.error("missing-file", "the " + formats.kind() + " " + file + " does not exist");
            findings.accept(ConfigurationCheck.atKey(missing, configuration, key)
                    .fixedBy(
                            "Remove " + file.getFileName() + " from " + key,
                            Configuration.class,
                            ConfigurationCheck.removing(configuration, key, List.of(file))));
        }
    }

    private Optional<String> keyNaming(Path file) {
        return fileKeys()
                .filter(key -> configuration.value().files(key).contains(file))
                .findFirst();
    }

    private Stream<String> fileKeys() {
        return configuration.value().settings().stream()
                .filter(setting -> setting.kind().namesFiles())
                .map(Setting::key);
    }
}
