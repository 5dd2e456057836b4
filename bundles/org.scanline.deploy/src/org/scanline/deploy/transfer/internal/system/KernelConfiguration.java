package org.scanline.deploy.transfer.internal.system;

import java.util.Optional;
import java.util.Set;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.SettingsFile;
import org.scanline.deploy.transfer.internal.Sh;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.deploy.transfer.internal.SystemFiles;

/** The {@code options.} keys, as the lines of a BSD kernel's configuration. */
final class KernelConfiguration {
    private static final String BUILT_IN_FONT = "SC_DFLT_FONT";

    private KernelConfiguration() {}

    /** Exports all options but those that the system takes in another way. */
    static void write(Shipment shipment, Set<String> others) {
        Configuration configuration = shipment.configuration();
        for (Setting setting : configuration.settings()) {
            String name = setting.title();
            if (setting.isKernelOption() && configuration.isSet(setting.key()) && !others.contains(name)) {
                String value = shipment.take(setting.key()).replaceAll("\\s", "");
                shipment.append(SettingsFile.KERNEL, lines(shipment, setting, value));
            }
        }
    }

    /** pcvt tests the values of its options, and syscons whether they are defined. */
    private static String[] lines(Shipment shipment, Setting option, String value) {
        String name = option.title();
        boolean flag = option.kind() == Setting.Kind.FLAG;
        boolean on = Boolean.parseBoolean(value);
        if (shipment.target() == TargetSystem.OPENBSD_PCVT) {
            return new String[] {"option\t" + name + "=" + (flag ? on ? "1" : "0" : value)};
        } else if (flag && !on && shipment.target() == TargetSystem.DRAGONFLY) {
            // Its config(8) has no word that takes an option back.
            shipment.describe(option.key());
            return new String[] {"# Delete the line 'options " + name + "', if there is one."};
        } else if (flag) {
            return new String[] {(on ? "options\t" : "nooptions\t") + name};
        } else if (name.equals(BUILT_IN_FONT)) {
            return new String[] {"options\t" + name, "makeoptions\t" + name + "=" + value};
        }
        return new String[] {"options\t" + name + "=" + Sh.word(value)};
    }

    /** Takes the options that concern the console, and passes over the rest. */
    static void read(SystemFiles files, Draft draft) {
        for (Statement line : files.statements(SettingsFile.KERNEL)) {
            if (!line.name().matches("(no|rm|make)?options?")) {
                continue;
            }
            boolean removes = line.name().matches("(no|rm).*");
            for (String option : String.join("", line.arguments()).split(",")) {
                String[] sides = option.split("=", 2);
                String key = Setting.OPTIONS + sides[0];
                Optional<Setting> setting = draft.configuration().setting(key);
                if (setting.filter(known -> known.kind() == Setting.Kind.FLAG).isPresent()) {
                    draft.set(line, key, Boolean.toString(!removes && !(sides.length > 1 && sides[1].equals("0"))));
                } else if (setting.isPresent() && sides.length > 1 && sides[1].isEmpty()) {
                    draft.warn(line, sides[0] + " is left out; put its value in double quotes");
                } else if (setting.isPresent() && sides.length > 1) {
                    draft.set(line, key, sides[1]);
                }
            }
        }
    }
}
