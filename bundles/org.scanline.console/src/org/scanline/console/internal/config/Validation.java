package org.scanline.console.internal.config;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Drivers;
import org.scanline.formats.CodePage;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Limits;
import org.scanline.formats.Severity;
import org.scanline.formats.Suggestions;

/** Finds what is wrong with a configuration: at most one problem for each key that is set. */
public final class Validation {
    private final Configuration configuration;
    private final Driver driver;
    private final List<Setting> settings;
    private final Map<String, Diagnostic> problems = new LinkedHashMap<>();

    private Validation(Configuration configuration, Driver driver) {
        this.configuration = configuration;
        this.driver = driver;
        this.settings = configuration.settings();
    }

    public static Map<String, Diagnostic> of(Configuration configuration, Driver driver, Map<String, Entry> entries) {
        Validation validation = new Validation(configuration, driver);
        // A wrong driver or adapter makes other keys look wrong, so these two are reported first.
        for (Setting setting : validation.settings) {
            Entry entry = entries.get(setting.key());
            if (entry != null) {
                validation.check(setting, entry);
            }
        }
        Set<String> unknown = new LinkedHashSet<>(entries.keySet());
        validation.settings.forEach(setting -> unknown.remove(setting.key()));
        unknown.stream().limit(Limits.DIAGNOSTICS).forEach(validation::reportUnknown);
        driver.check(configuration, validation::error);
        return validation.problems;
    }

    private void check(Setting setting, Entry entry) {
        String key = setting.key();
        Values.fault(setting, entry).ifPresent(fault -> error(key, fault));
        String value = configuration.written(key);
        if (key.equals(Setting.SIZE) && !Size.parse(value).equals(Optional.of(configuration.size()))) {
            error(
                    key,
                    "%s on %s has no size '%s'; use one of %s"
                            .formatted(
                                    driver.id(),
                                    configuration.adapter().id(),
                                    value,
                                    String.join(", ", setting.choices())));
        } else if (key.equals(Setting.CHARSET) && configuration.codePage().isEmpty() && !CodePage.namesUnicode(value)) {
            error(key, CodePage.unknown(value));
        }
    }

    private void reportUnknown(String key) {
        List<String> keys = settings.stream().map(Setting::key).toList();
        Optional<Driver> owner = Stream.concat(Stream.of(driver), Drivers.ALL.stream())
                .filter(other -> has(other, key))
                .findFirst();
        String here = driver.id() + " on " + configuration.adapter().id();
        if (key.startsWith(Setting.OPTIONS)) {
            String name = key.substring(Setting.OPTIONS.length());
            List<String> names = settings.stream()
                    .filter(Setting::isKernelOption)
                    .map(Setting::title)
                    .toList();
            String advice = owner.isPresent() ? "; it belongs to " + owner.get().id() : Suggestions.hint(name, names);
            error(key, "unknown kernel option '" + name + "' for " + driver.id() + advice);
        } else if (owner.isPresent()) {
            add(key, Severity.WARNING, "'" + key + "' has no effect with " + here);
        } else {
            error(key, "unknown key '" + key + "'" + Suggestions.hint(key, keys));
        }
    }

    private static boolean has(Driver driver, String key) {
        return driver.adapters().stream()
                .flatMap(adapter -> driver.settings(adapter).stream())
                .anyMatch(setting -> setting.key().equals(key));
    }

    private void error(String key, String message) {
        add(key, Severity.ERROR, message);
    }

    private void add(String key, Severity severity, String message) {
        if (configuration.isSet(key)) {
            problems.putIfAbsent(
                    key, new Diagnostic(configuration.name(), configuration.placeOf(key), severity, message));
        }
    }
}
