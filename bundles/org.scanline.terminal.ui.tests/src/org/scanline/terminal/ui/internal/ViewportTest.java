package org.scanline.terminal.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.VideoMode;

class ViewportTest {
    private static final VideoMode VGA = AdapterType.VGA.bootMode();
    private static final Look FIT = new Look(Look.FIT, false, false);

    @ParameterizedTest
    @CsvSource({"720, 400, 720", "1439, 900, 720", "1440, 800, 1440", "3000, 799, 720", "360, 400, 360", "720, 300, 540"
    })
    void fittingEnlargesByWholeNumbersAndShrinksFreely(int width, int height, int expected) {
        assertEquals(
                expected,
                Viewport.of(VGA, FIT, new Rectangle(0, 0, width, height), 1).bounds().width);
    }

    @Test
    void theMonitorsShapeIsFourToThree() {
        Rectangle picture = Viewport.of(VGA, new Look(1, true, false), new Rectangle(0, 0, 720, 540), 1)
                .bounds();
        assertEquals(new Rectangle(0, 0, 720, 540), picture);
    }

    @Test
    void zoomCountsInPointsOnADenseMonitor() {
        Viewport viewport = Viewport.of(VGA, new Look(1, false, false), new Rectangle(0, 0, 1440, 800), 2);
        assertEquals(
                List.of(0, 0, 1, 1, 2),
                IntStream.range(0, 5).mapToObj(viewport.across()::toFrame).toList());
    }

    @Test
    void shrinkingLosesNoLight() {
        for (int length = 1; length < 720; length += 7) {
            Axis axis = new Axis(720, 0, length);
            for (int pixel = 0; pixel < length; pixel++) {
                assertEquals(Axis.WHOLE, IntStream.of(axis.weights(pixel)).sum());
            }
        }
    }
}
