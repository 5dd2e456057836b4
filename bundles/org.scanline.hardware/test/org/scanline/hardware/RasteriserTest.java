package org.scanline.hardware;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RasteriserTest {
    private static final Map<Integer, Character> SHADES = Map.of(0, '.', 0x555555, '-', 0xAAAAAA, '#', 0xFFFFFF, '@');

    private final Rasteriser rasteriser = new Rasteriser();

    private static Adapter showing(AdapterType type, int cell) {
        Adapter adapter = new Adapter(type);
        adapter.fonts().load(0, cell & 0xFF, new byte[] {(byte) 0b1000_0011});
        adapter.cells()[0] = (char) cell;
        return adapter;
    }

    private String line(Adapter adapter, int y, BlinkPhase phase) {
        rasteriser.render(adapter, phase);
        StringBuilder dots = new StringBuilder();
        for (int x = 0; x < adapter.mode().cellPixels(); x++) {
            dots.append(SHADES.getOrDefault(rasteriser.frame().rgb(x, y), '?'));
        }
        return dots.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "VGA,0x07BF,#.....##.", "VGA,0x07C0,#.....###", "VGA,0x07DF,#.....###", "VGA,0x07E0,#.....##.",
        "VGA,0x8F41,@.....@@.", "CGA,0x07C0,#.....##", "EGA,0x7041,.#####..", "EGA_MONO,0x0A41,@.....@@.",
        "VGA_MONO,0x0241,#.....##.", "MDA,0x0841,.........", "MDA,0x7841,-#####--#", "HERCULES,0x2A41,@.....@@.",
        "FRAMEBUFFER,0xF041,.@@@@@.."
    })
    void eachAdapterHasItsOwnCellAndAttributeRules(AdapterType type, String cell, String dots) {
        assertEquals(dots, line(showing(type, Integer.decode(cell)), 0, BlinkPhase.ON));
    }

    @Test
    void bitSevenBlinksOrBrightensTheBackground() {
        Adapter adapter = showing(AdapterType.VGA, 0xF041);
        BlinkPhase off = new BlinkPhase(false, false);
        assertTrue(adapter.isAnimated());
        assertEquals("#########", line(adapter, 0, off));
        adapter.attributes().setBlinking(false);
        assertFalse(adapter.isAnimated());
        assertEquals(".@@@@@..@", line(adapter, 0, off));
    }

    @ParameterizedTest
    @CsvSource({"MDA,12,#########", "VGA_MONO,15,#########", "VGA,15,........."})
    void onlyMonochromeAdaptersUnderline(AdapterType type, int y, String dots) {
        assertEquals(dots, line(showing(type, 0x0141), y, BlinkPhase.ON));
    }

    @Test
    void bitThreeChoosesTheSecondFontAndBrightensUnlessMasked() {
        Adapter adapter = showing(AdapterType.VGA, 0x0F41);
        adapter.fonts().load(5, 0x41, new byte[] {0b0011_0000});
        adapter.fonts().select(0, 5);
        assertEquals("..@@.....", line(adapter, 0, BlinkPhase.ON));
        adapter.attributes().setPlaneEnable(7);
        assertEquals("..##.....", line(adapter, 0, BlinkPhase.ON));
    }

    @Test
    void fortyColumnsDoubleEachDot() {
        Adapter adapter = showing(AdapterType.VGA, 0x07C0);
        adapter.setMode(AdapterType.VGA.textMode(40, 25, 16));
        adapter.cells()[0] = 0x07C0;
        assertEquals("##..........######", line(adapter, 0, BlinkPhase.ON));
    }

    @Test
    void aFrameBufferTakesAnyCellAndItsCursorExchangesColours() {
        Adapter adapter = new Adapter(AdapterType.FRAMEBUFFER);
        adapter.setMode(VideoMode.frameBuffer(2, 1, 12, 2));
        adapter.fonts().load(0, ' ', new byte[] {0, 0x10, (byte) 0x80, 0});
        adapter.setCursor(new Cursor(0, 0, 1, 1, false));
        assertEquals("...........#", line(adapter, 0, new BlinkPhase(true, false)));
        assertEquals(".###########", line(adapter, 1, new BlinkPhase(true, false)));
    }

    @ParameterizedTest
    @CsvSource({
        "VGA,2,3,..##..",
        "VGA,4,1,......",
        "EGA,2,4,..##..",
        "EGA,2,2,..#...",
        "EGA,4,1,#...##",
        "CGA,4,1,##..##",
        "MDA,20,1,......"
    })
    void cursorLinesDependOnTheAdapter(AdapterType type, int start, int end, String expected) {
        Adapter adapter = new Adapter(type);
        adapter.setCursor(Cursor.blinking(0, 0, start, end));
        StringBuilder lines = new StringBuilder();
        for (int y = 0; y < expected.length(); y++) {
            lines.append(line(adapter, y, BlinkPhase.ON).charAt(0));
        }
        assertEquals(expected, lines.toString());
    }

    @Test
    void onlyCellsThatLookDifferentAreDrawnAgain() {
        Adapter adapter = new Adapter(AdapterType.VGA);
        adapter.cells()[2 * 80 + 3] = 0x0641;
        rasteriser.render(adapter, BlinkPhase.ON);
        assertEquals(List.of(), rasteriser.render(adapter, BlinkPhase.ON));

        adapter.fonts().load(0, 0x41, new byte[] {-1});
        assertEquals(List.of(new Area(27, 32, 9, 16)), rasteriser.render(adapter, BlinkPhase.ON));
        adapter.dac().setRgb(0x14, 0x123456);
        assertEquals(List.of(new Area(27, 32, 9, 16)), rasteriser.render(adapter, BlinkPhase.ON));
        assertEquals(0x103455, rasteriser.frame().rgb(27, 32));
    }

    @ParameterizedTest
    @EnumSource(AdapterType.class)
    void redrawingChangesGivesTheSamePictureAsDrawingAll(AdapterType type) {
        Random random = new Random(type.ordinal());
        Adapter adapter = new Adapter(type);
        for (int step = 0; step < 300; step++) {
            changeSomething(adapter, random);
            BlinkPhase phase = new BlinkPhase(random.nextBoolean(), random.nextBoolean());
            rasteriser.render(adapter, phase);
            Rasteriser fresh = new Rasteriser();
            fresh.render(adapter, phase);
            assertArrayEquals(fresh.frame().pixels(), rasteriser.frame().pixels(), "step " + step);
        }
    }

    private static void changeSomething(Adapter adapter, Random random) {
        if (adapter.mode().columns() > 4 || random.nextInt(50) == 0) {
            adapter.setMode(random.nextBoolean() ? VideoMode.text(4, 3, 9, 14) : VideoMode.raster(64, 60, 4, 3, 8));
        }
        byte[] glyph = new byte[16];
        random.nextBytes(glyph);
        switch (random.nextInt(10)) {
            case 0 -> adapter.fonts().load(0, 0xBE + random.nextInt(4), glyph);
            case 1 -> adapter.setTextRgb(random.nextInt(16), random.nextInt(1 << 24));
            case 2 ->
                adapter.setCursor(
                        Cursor.blinking(random.nextInt(4), random.nextInt(4), random.nextInt(9), random.nextInt(9)));
            case 3 -> adapter.setBorder(random.nextInt(16));
            case 4 -> adapter.setDisplayOn(random.nextInt(5) > 0);
            case 5 -> adapter.attributes().setLineGraphics(random.nextBoolean());
            case 6 ->
                adapter.setPointer(
                        new Pointer(random.nextInt(36), random.nextInt(30), List.of(-1, -1), List.of(0, 0xF0F0)));
            default ->
                adapter.cells()[random.nextInt(12)] = (char) (random.nextInt(256) << 8 | 0xBE + random.nextInt(4));
        }
    }
}
