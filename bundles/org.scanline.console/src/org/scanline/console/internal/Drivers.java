package org.scanline.console.internal;

import java.util.List;
import java.util.Optional;
import org.scanline.console.internal.linux.LinuxDriver;
import org.scanline.console.internal.pcvt.PcvtDriver;
import org.scanline.console.internal.syscons.SysconsDriver;

/** The one place that names the drivers. */
public final class Drivers {
    public static final Driver DEFAULT = new SysconsDriver();
    public static final List<Driver> ALL = List.of(DEFAULT, new PcvtDriver(), new LinuxDriver());

    private Drivers() {}

    public static List<String> ids() {
        return ALL.stream().map(Driver::id).toList();
    }

    public static Optional<Driver> named(String id) {
        return ALL.stream().filter(driver -> driver.id().equalsIgnoreCase(id)).findFirst();
    }
}
