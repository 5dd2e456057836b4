package org.scanline.deploy.check.internal.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Severity;
import org.scanline.formats.Suggestions;

/** Keys and values that the driver lacks, and options that it does not allow together. */
public final class ConfigurationCheck implements Check<Subject<Configuration>> {
    @Override
    public void run(Subject<Configuration> file, Consumer<Finding> findings) {
        file.value().problems().forEach((key, problem) -> {
            String rule = problem.severity() != Severity.ERROR
                    ? "ignored-setting"
                    : isGoodAlone(file.value(), key) ? "options-contradict" : "bad-setting";
            Finding finding = atKey(file.finding(problem.severity(), rule, problem.message()), file, key);
            findings.accept(withCorrection(finding, file.value(), key)
                    .fixedBy("Remove " + key, Configuration.class, configuration -> configuration.without(key)));
        });
    }

    /** Offers to mend a misspelt key or value, if that leaves nothing wrong with it. */
    private static Finding withCorrection(Finding finding, Configuration configuration, String key) {
        String value = configuration.written(key);
        Optional<Setting> known = configuration.setting(key);
        if (known.isPresent()) {
            return Suggestions.closest(value, known.get().choices())
                    .filter(meant -> !configuration.with(key, meant).problems().containsKey(key))
                    .map(meant ->
                            finding.fixedBy("Change it to " + meant, Configuration.class, now -> now.with(key, meant)))
                    .orElse(finding);
        }
        List<String> keys = configuration.settings().stream().map(Setting::key).toList();
        return Suggestions.closest(key, keys)
                .filter(meant -> !configuration.isSet(meant)
                        && !configuration.renamed(key, meant).problems().containsKey(meant))
                .map(meant ->
                        finding.fixedBy("Rename it to " + meant, Configuration.class, now -> now.renamed(key, meant)))
                .orElse(finding);
    }

    static Finding atKey(Finding finding, Subject<Configuration> file, String key) {
        return finding.at(new Location.Setting(key)).at(file.value().placeOf(key));
    }

    /** The change that takes files out of a key's list. */
    static UnaryOperator<Configuration> removing(Subject<Configuration> file, String key, List<Path> unwanted) {
        return now -> now.with(
                key,
                now.list(key).stream()
                        .filter(name -> !unwanted.contains(file.value().resolve(name)))
                        .toList());
    }

    /** Whether the value would do on the same hardware if nothing else were set. */
    private static boolean isGoodAlone(Configuration configuration, String key) {
        Configuration alone = Configuration.DEFAULT
                .override(Setting.DRIVER, configuration.driver())
                .override(Setting.ADAPTER, configuration.adapter().id())
                .override(key, configuration.written(key));
        return key.startsWith(Setting.OPTIONS) && !alone.problems().containsKey(key);
    }
}
