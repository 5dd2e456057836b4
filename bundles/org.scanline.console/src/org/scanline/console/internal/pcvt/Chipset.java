package org.scanline.console.internal.pcvt;

import java.util.Locale;
import org.scanline.console.Configuration;

/** A VGA of each family that the driver tells apart, in the order of the families' codes. */
public enum Chipset {
    GENERIC("Generic VGA", "Generic VGA"),
    ET4000("Tseng Labs", "ET4000"),
    WD90C11("Western Digital", "WD90C11"),
    VIDEO7("Video Seven", "VGA 1024i"),
    TRIDENT("Trident", "TVGA 8900C"),
    S3("S3 Incorporated", "86C928"),
    CIRRUS("Cirrus Logic", "CL-GD5428");

    private final String maker;
    private final String model;

    Chipset(String maker, String model) {
        this.maker = maker;
        this.model = model;
    }

    static Chipset of(Configuration configuration) {
        return configuration.adapter().isVga()
                ? valueOf(configuration.get(Keys.CHIPSET).toUpperCase(Locale.ROOT))
                : GENERIC;
    }

    static boolean has132Columns(Configuration configuration) {
        return configuration.adapter().isVga()
                && (of(configuration) != GENERIC || Option.PCVT_132GENERIC.isOn(configuration));
    }

    public String maker() {
        return maker;
    }

    public String model() {
        return model;
    }
}
