package org.scanline.deploy.check.internal.console;

import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.Subject;

/** A target that does not exist, and parts of a configuration that the target has no place for. */
public final class TargetCheck implements Check<Subject<Configuration>> {
    @Override
    public void run(Subject<Configuration> file, Consumer<Finding> findings) {
        Configuration configuration = file.value();
        TargetSystem target = file.target();
        String named = configuration.written(Setting.TARGET);
        if (!named.isEmpty() && TargetSystem.named(named).isEmpty()) {
            String message = "unknown target '" + named + "'; use one of " + String.join(", ", TargetSystem.ids());
            findings.accept(ConfigurationCheck.atKey(file.error("bad-setting", message), file, Setting.TARGET));
        }
        TargetSystem usual = TargetSystem.of(configuration.without(Setting.TARGET));
        if (target.hasModelledDriver() && usual.family() != target.family()) {
            String message = "%s does not run the %s driver, so the machine will not behave as the preview does"
                    .formatted(target.title(), configuration.driver());
            findings.accept(ConfigurationCheck.atKey(file.warning("other-driver", message), file, Setting.DRIVER)
                    .fixedBy("Use the driver of " + target.title(), Configuration.class, target::applyTo));
        }
        if (configuration.isSet(Setting.PALETTE) && !target.loadsPalette()) {
            String message = target.title() + " has no way to load a palette, so it will keep its usual colours";
            findings.accept(ConfigurationCheck.atKey(file.warning("palette-unused", message), file, Setting.PALETTE)
                    .fixedBy("Remove " + Setting.PALETTE, Configuration.class, now -> now.without(Setting.PALETTE)));
        }
    }
}
