package org.scanline.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;

/** Writes a stream to a whole console, and then uses it. The input's first byte chooses among the setups. */
record DriverTarget(String name, List<Setup> setups) implements Target {

    /** A driver passes over the keys that it lacks. */
    static Target of(String driver) {
        return new DriverTarget(
                "driver-" + driver,
                List.of(
                        Consoles.setup(driver),
                        Consoles.setup(driver, "size=80x50", "linux.encoding=8-bit", "bell=visual"),
                        Consoles.setup(driver, "adapter=vga-mono", "pcvt.mode=vt220", "pcvt.force24=true"),
                        Consoles.setup(driver, "pcvt.mode=hpvt", "pcvt.high_font=builtin"),
                        Consoles.setup(driver, "adapter=framebuffer", "size=3x2", "mouse=true")));
    }

    @Override
    public List<byte[]> seeds() {
        return EmulatorTarget.STREAMS;
    }

    @Override
    public void run(byte[] input) throws FormatException {
        if (input.length > 0) {
            Console console = Console.powerOn(setups.get(Math.floorMod(input[0] - '0', setups.size())));
            console.write(0, input, 1, input.length);
            Consoles.draw(console);
            Consoles.use(console, new Random(Arrays.hashCode(input)));
        }
    }
}
