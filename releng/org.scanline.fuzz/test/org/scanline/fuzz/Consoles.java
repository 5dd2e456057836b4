package org.scanline.fuzz;

import java.util.Random;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Rasteriser;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;

/** What the targets do with a console. */
final class Consoles {
    private static final int KEY_EVENTS = 60;

    private Consoles() {}

    /** Takes KEY=VALUE settings. */
    static Setup setup(String driver, String... settings) {
        Configuration configuration = Configuration.DEFAULT.override(Setting.DRIVER, driver);
        for (String setting : settings) {
            String[] parts = setting.split("=");
            configuration = configuration.override(parts[0], parts[1]);
        }
        return Setup.of(configuration);
    }

    /** Types on it, prints on it and looks at it. */
    static void use(Console console, Random random) {
        for (int left = KEY_EVENTS; left > 0; left--) {
            console.key(new KeyEvent(Key.values()[random.nextInt(Key.values().length)], random.nextBoolean()));
        }
        byte[] text = new byte[256];
        random.nextBytes(text);
        console.write(console.frontScreen(), text);
        draw(console);
    }

    static void draw(Console console) {
        console.snapshot(console.frontScreen()).text();
        console.inspect((adapter, keyboard) -> new Rasteriser().render(adapter, BlinkPhase.ON));
    }
}
