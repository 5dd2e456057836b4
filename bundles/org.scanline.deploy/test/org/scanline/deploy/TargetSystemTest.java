package org.scanline.deploy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;

class TargetSystemTest {
    @Test
    void aConfigurationMovesFromAnySystemToAnyOther() {
        for (TargetSystem from : TargetSystem.values()) {
            for (TargetSystem to : TargetSystem.values()) {
                Configuration moved = to.applyTo(from.applyTo(Configuration.DEFAULT.with(Setting.SAVER, "fire")));
                assertEquals(to, TargetSystem.of(moved));
                assertEquals(Map.of(), moved.problems());
                assertTrue(to.runs(moved) || !to.hasModelledDriver(), from + " to " + to);
            }
        }
    }

    @Test
    void aSystemWithTheSameDriverKeepsEveryKey() {
        Configuration moved = TargetSystem.FREEBSD_SC.applyTo(Configuration.DEFAULT.with(Setting.SIZE, "81x25"));
        assertEquals("81x25", moved.written(Setting.SIZE));
    }
}
