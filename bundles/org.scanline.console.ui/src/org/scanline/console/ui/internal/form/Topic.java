package org.scanline.console.ui.internal.form;

import java.util.Set;
import org.scanline.console.Setting;

/** The sections of the form, from top to bottom. */
enum Topic {
    SYSTEM("System"),
    FILES("Fonts, Keys and Palette"),
    BEHAVIOUR("Behaviour"),
    COLOURS("Colours"),
    DRIVER("This Driver Only"),
    STARTUP("At Power-On"),
    KERNEL("Kernel Options");

    private static final Set<String> OF_SYSTEM = Set.of(Setting.TARGET, Setting.DRIVER, Setting.ADAPTER, Setting.SIZE);

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    static Topic of(Setting setting) {
        String key = setting.key();
        if (OF_SYSTEM.contains(key)) {
            return SYSTEM;
        } else if (setting.kind().namesFiles() || key.equals(Setting.CHARSET) || key.equals(Setting.KEYMAP_ENTRY)) {
            return FILES;
        } else if (setting.kind() == Setting.Kind.COMMANDS) {
            return STARTUP;
        } else if (setting.isKernelOption()) {
            return KERNEL;
        } else if (key.startsWith("colours.")) {
            return COLOURS;
        }
        return key.contains(".") ? DRIVER : BEHAVIOUR;
    }

    String title() {
        return title;
    }
}
