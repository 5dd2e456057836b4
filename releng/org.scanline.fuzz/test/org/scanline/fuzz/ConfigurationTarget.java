package org.scanline.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;

/** Reads a configuration, edits it, and powers on what can be made of it. The files that it names are not read. */
final class ConfigurationTarget implements Target {
    @Override
    public String name() {
        return "configuration";
    }

    /** For each driver, every key that has a value to offer. */
    @Override
    public List<byte[]> seeds() {
        return Targets.drivers().stream()
                .map(driver -> {
                    Configuration all = Configuration.DEFAULT.with(Setting.DRIVER, driver);
                    for (Setting setting : all.settings()) {
                        boolean wanted =
                                !all.isSet(setting.key()) && !setting.fallback().isEmpty();
                        all = wanted ? all.with(setting.key(), setting.fallback()) : all;
                    }
                    return all.text().content().getBytes(StandardCharsets.UTF_8);
                })
                .toList();
    }

    @Override
    public void run(byte[] input) throws FormatException {
        Configuration configuration = Configuration.read(Source.of("input.console", input));
        Configuration.FORMATS.all().get(0).describe(configuration);
        configuration.with(Setting.BORDER, "blue").with(Setting.FONT, List.of("a", "b"));
        Consoles.use(Console.powerOn(Setup.of(configuration.repaired())), new Random(Arrays.hashCode(input)));
    }
}
