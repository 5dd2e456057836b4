package org.scanline.ui.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;

/** The preview's own choices of driver, adapter and size, by key. */
record Overrides(Map<String, String> values) {
    static final Overrides NONE = new Overrides(Map.of());

    /** Each one decides what the later ones can be. */
    private static final List<String> KEYS = List.of(Setting.DRIVER, Setting.ADAPTER, Setting.SIZE);

    /** What a configuration says of the keys that can be overridden. */
    static List<String> basis(Configuration configuration) {
        return KEYS.stream().map(configuration::get).toList();
    }

    Overrides with(String key, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key, value);
        return new Overrides(Map.copyOf(changed));
    }

    /** Drops what the new driver or adapter cannot do, from the configuration and from the later overrides. */
    Setup applyTo(Setup setup) {
        Configuration configuration = setup.configuration();
        for (String key : KEYS) {
            String value = values.getOrDefault(key, configuration.get(key));
            if (!value.equals(configuration.get(key))) {
                Configuration kept =
                        key.equals(Setting.DRIVER) ? configuration.without(Setting.STARTUP) : configuration;
                configuration = kept.override(key, value).repaired();
            }
        }
        return configuration == setup.configuration() ? setup : setup.withConfiguration(configuration);
    }
}
