package org.scanline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class MainTest {
    @Test
    void helpGoesToStandardOutput() {
        Run run = Run.of("--help");
        assertEquals(0, run.status());
        assertTrue(run.out().startsWith("Usage: scanline"), run.out());
    }

    @Test
    void anUnknownOptionIsWrongUsage() {
        Run run = Run.of("--colour");
        assertEquals(2, run.status());
        assertTrue(run.err().startsWith("scanline: error: Unknown option: '--colour'"), run.err());
    }
}
