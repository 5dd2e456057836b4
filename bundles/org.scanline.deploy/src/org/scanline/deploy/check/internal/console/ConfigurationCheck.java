package org.scanline.deploy.check.internal.console;

import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.Location;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.formats.Severity;

/** Keys and values that the driver lacks, and options that it does not allow together. */
public final class ConfigurationCheck implements Check<Subject<Configuration>> {
    @Override
    public void run(Subject<Configuration> file, Consumer<Finding> findings) {
        file.value().problems().forEach((key, problem) -> {
            String rule = problem.severity() != Severity.ERROR
                    ? "ignored-setting"
                    : isGoodAlone(file.value(), key) ? "options-contradict" : "bad-setting";
            findings.accept(atKey(file.finding(problem.severity(), rule, problem.message()), file, key)
                    .fixedBy("Remove " + key, Configuration.class, configuration -> configuration.without(key)));
        });
    }

    static Finding atKey(Finding finding, Subject<Configuration> file, String key) {
        return finding.at(new Location.Setting(key)).at(file.value().placeOf(key));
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
