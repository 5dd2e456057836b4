package org.scanline.console.internal.linux;

import java.util.List;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;

/** The linux console driver. */
public final class LinuxDriver implements Driver {
    @Override
    public String id() {
        return "linux";
    }

    @Override
    public List<AdapterType> adapters() {
        return List.of(AdapterType.VGA);
    }

    @Override
    public List<Size> sizes(Configuration configuration) {
        return List.of(Size.STANDARD);
    }

    @Override
    public List<Setting> settings(AdapterType adapter) {
        return List.of();
    }

    @Override
    public RunningDriver powerOn(Setup setup, Machine machine) throws FormatException {
        throw setup.configuration().error(Setting.DRIVER, "the linux driver cannot be started");
    }
}
