package org.scanline.console.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.ui.Document;

/** Turns what the user does in the form into edits of the document. */
final class Edits {
    private static final Set<String> MACHINE = Set.of(Setting.TARGET, Setting.DRIVER, Setting.ADAPTER);

    private final Document<Configuration> document;
    private final Consumer<String> status;

    /** What another driver or adapter had no use for. It comes back with one that has, so trying them loses nothing. */
    private final Map<String, List<String>> setAside = new LinkedHashMap<>();

    Edits(Document<Configuration> document, Consumer<String> status) {
        this.document = document;
        this.status = status;
    }

    /** With paths relative to where the file is now. */
    Configuration configuration() {
        return document.value().at(document.path());
    }

    /** Without values, removes the key. */
    void set(Setting setting, List<String> values) {
        String key = setting.key();
        String label = (values.isEmpty() ? "Reset " : "Change ") + setting.title();
        document.edit(
                label, before -> MACHINE.contains(key) ? withMachine(before, key, values) : before.with(key, values));
    }

    /** As {@link #set}, but a quick run of them is one step to undo. */
    void type(Setting setting, List<String> values) {
        document.adjust("Change " + setting.title(), before -> before.with(setting.key(), values));
    }

    private Configuration withMachine(Configuration before, String key, List<String> values) {
        Configuration changed = before.with(key, values);
        if (changed.equals(before)) {
            return before;
        }
        Configuration after =
                restored(key.equals(Setting.TARGET) ? onItsTarget(changed) : withItsTarget(changed.repaired()));
        List<String> dropped = before.keys().stream()
                .filter(each -> !after.isSet(each) && !each.equals(key))
                .toList();
        dropped.stream().filter(each -> !MACHINE.contains(each)).forEach(each -> setAside.put(each, before.list(each)));
        status.accept(
                dropped.isEmpty()
                        ? ""
                        : "Removed what does not suit " + after.driver() + " on "
                                + after.adapter().id() + ": " + String.join(", ", dropped));
        return after;
    }

    private static Configuration onItsTarget(Configuration configuration) {
        return TargetSystem.named(configuration.written(Setting.TARGET))
                .map(system -> system.applyTo(configuration))
                .orElse(configuration);
    }

    /** A target that does not run the chosen driver gives way to one that does. */
    private static Configuration withItsTarget(Configuration configuration) {
        TargetSystem target = TargetSystem.of(configuration);
        return !target.hasModelledDriver() || target.runs(configuration)
                ? configuration
                : configuration.with(
                        Setting.TARGET,
                        TargetSystem.of(configuration.without(Setting.TARGET)).id());
    }

    private Configuration restored(Configuration configuration) {
        Configuration result = configuration;
        for (Map.Entry<String, List<String>> aside : new LinkedHashMap<>(setAside).entrySet()) {
            Configuration with = result.with(aside.getKey(), aside.getValue());
            if (result.isSet(aside.getKey())) {
                setAside.remove(aside.getKey());
            } else if (with.problems().isEmpty()) {
                setAside.remove(aside.getKey());
                result = with;
            }
        }
        return result;
    }
}
