package org.scanline.deploy.transfer.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files in which systems keep their console's settings. An export has the lines to add to each. */
public enum SettingsFile {
    RC_CONF("rc.conf", "", "/etc/rc.conf", "/etc/rc.conf.local"),
    LOADER_CONF("loader.conf", "", "/boot/loader.conf", "/boot/loader.conf.local"),
    SYSCTL_CONF("sysctl.conf", "", "/etc/sysctl.conf"),
    WSCONS_CONF("wscons.conf", "", "/etc/wscons.conf"),
    WSCONSCTL_CONF("wsconsctl.conf", "", "/etc/wsconsctl.conf"),
    KBDTYPE("kbdtype", "", "/etc/kbdtype"),
    KEYCAP("keycap.pcvt", "", "/usr/share/misc/keycap.pcvt"),
    CONSOLE_SETUP("console-setup", "On Debian, Ubuntu and their relatives:", "/etc/default/console-setup"),
    KEYBOARD("keyboard", "On Debian, Ubuntu and their relatives:", "/etc/default/keyboard"),
    VCONSOLE_CONF("vconsole.conf", "On other systems with systemd:", "/etc/vconsole.conf"),
    RC_LOCAL(
            "rc.local",
            "If /etc/rc.local ends with 'exit 0', move the new lines above that. On Linux it must start with #!/bin/sh and be executable.",
            "/etc/rc.local"),
    CMDLINE(
            "cmdline",
            "Add the words in cmdline to the kernel's command line. With GRUB they go into GRUB_CMDLINE_LINUX in /etc/default/grub, followed by update-grub or grub-mkconfig.",
            "/proc/cmdline",
            "/etc/default/grub"),
    KERNEL(
            "kernel.conf",
            "Add the lines of kernel.conf to the kernel's configuration, and build and install that kernel. Keep the old one to boot from.");

    private final String fileName;
    private final String advice;
    private final List<String> places;

    SettingsFile(String fileName, String advice, String... places) {
        this.fileName = fileName;
        this.advice = advice;
        this.places = List.of(places);
    }

    /** Its name in an export. */
    String fileName() {
        return fileName;
    }

    /** What the instructions say before its commands. */
    String advice() {
        return advice;
    }

    /** Where a system has it, in the order of reading. */
    List<String> places() {
        return places;
    }

    /** Whether an export's lines are installed by appending them to the first place. */
    boolean isAppended() {
        return this != CMDLINE && this != KERNEL;
    }

    /** Copies keep a part of their name: {@code rc.conf.old}, {@code laptop-vconsole.conf}. */
    static Optional<SettingsFile> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(kind -> lower.contains(kind.fileName)
                        || kind.places.stream().anyMatch(place -> place.endsWith("/" + lower)))
                .findFirst();
    }
}
