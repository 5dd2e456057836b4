package org.scanline.fuzz;

import java.util.List;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;

/** Code that must cope with any bytes. */
interface Target {
    /** The name on the command line. */
    String name();

    /** Valid inputs for the fuzzer to start from. */
    List<byte[]> seeds();

    /** Whether a real file would be a good seed too. */
    default boolean suits(Source sample) {
        return false;
    }

    /** Refusing the input is the one allowed way to fail. */
    void run(byte[] input) throws FormatException;
}
