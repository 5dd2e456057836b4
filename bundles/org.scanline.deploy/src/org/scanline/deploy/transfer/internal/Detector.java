package org.scanline.deploy.transfer.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;

/** Tells from a system's files which system it is. */
public final class Detector {
    private Detector() {}

    public static Optional<TargetSystem> systemOf(SystemFiles files) {
        return files.description().stream()
                .filter(each -> each.name().equals(Setting.TARGET))
                .findFirst()
                .flatMap(each -> TargetSystem.named(each.value()))
                .or(() -> guess(files));
    }

    private static Optional<TargetSystem> guess(SystemFiles files) {
        if (hasAny(files, SettingsFile.WSCONS_CONF)) {
            return Optional.of(TargetSystem.NETBSD);
        } else if (hasAny(files, SettingsFile.KEYCAP)
                || !files.calls("loadfont", "scon", "kcon").isEmpty()
                || mentions(files, SettingsFile.KERNEL, "PCVT_")) {
            return Optional.of(TargetSystem.OPENBSD_PCVT);
        } else if (hasAny(files, SettingsFile.WSCONSCTL_CONF, SettingsFile.KBDTYPE)
                || !files.calls("wsfontload", "wsconsctl").isEmpty()) {
            return Optional.of(TargetSystem.OPENBSD);
        } else if (hasAny(
                        files,
                        SettingsFile.VCONSOLE_CONF,
                        SettingsFile.CONSOLE_SETUP,
                        SettingsFile.KEYBOARD,
                        SettingsFile.CMDLINE)
                || !files.calls("setfont", "loadkeys", "setvtrgb").isEmpty()) {
            return Optional.of(TargetSystem.LINUX);
        } else if (hasAny(files, SettingsFile.RC_CONF, SettingsFile.LOADER_CONF, SettingsFile.KERNEL)) {
            return Optional.of(bsd(files));
        }
        return Optional.empty();
    }

    private static TargetSystem bsd(SystemFiles files) {
        String driver = files.value(SettingsFile.LOADER_CONF, "kern.vty");
        if (driver.equals("sc")) {
            return TargetSystem.FREEBSD_SC;
        }
        boolean vt = driver.equals("vt")
                || files.has("/usr/share/vt")
                || mentions(files, SettingsFile.LOADER_CONF, "kern.vt.")
                || mentions(files, SettingsFile.LOADER_CONF, "screen.font");
        return vt ? TargetSystem.FREEBSD_VT : TargetSystem.DRAGONFLY;
    }

    private static boolean hasAny(SystemFiles files, SettingsFile... kinds) {
        return Stream.of(kinds).anyMatch(kind -> !files.paths(kind).isEmpty());
    }

    private static boolean mentions(SystemFiles files, SettingsFile kind, String prefix) {
        return files.statements(kind).stream()
                .flatMap(each -> each.words().stream())
                .anyMatch(word -> word.startsWith(prefix));
    }
}
