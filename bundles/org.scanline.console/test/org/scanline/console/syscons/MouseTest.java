package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.scanline.console.syscons.Ioctls.assertFails;
import static org.scanline.console.syscons.Ioctls.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.console.Errno;
import org.scanline.console.MouseEvent;
import org.scanline.console.Rig;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;

class MouseTest {
    private Rig rig;

    private void start(String... settings) throws FormatException {
        Setup setup = Setup.of(Rig.configuration(settings).override("mouse", "true"));
        rig = new Rig(setup.withFonts(List.of(Rig.stripes(16)))).write("one two  \r\n\r\nthree");
    }

    private void button(int row, int column, int button, int clicks) {
        rig.console.mouse(new MouseEvent(column * 9, row * 16, button, clicks));
    }

    private String click(int row, int column, int button, int clicks) {
        button(row, column, button, clicks);
        button(row, column, button, 0);
        return rig.console.selection();
    }

    private String drag(int row, int column, int toRow, int toColumn) {
        button(row, column, 1, 1);
        button(toRow, toColumn, 1, 0);
        return rig.console.selection();
    }

    @Test
    void draggingDropsTrailingSpacesAndEmptyLines() throws FormatException {
        start();
        assertEquals("two\nthr", drag(0, 4, 2, 2));
        assertEquals(0x7000 | 't', rig.shown(0, 4));
        assertEquals("ne t", drag(0, 5, 0, 1));
        assertEquals("two\n", drag(0, 4, 0, 8));
        assertEquals(0x7020, rig.shown(0, 79));
    }

    @Test
    void clicksSelectACellAWordOrARow() throws FormatException {
        start();
        assertEquals("w", click(0, 5, 1, 1));
        assertEquals("", click(0, 5, 1, 1));
        assertEquals("two", click(0, 5, 1, 2));
        assertEquals("one two" + " ".repeat(73) + "\n", click(0, 5, 1, 3));
        assertEquals("\n", click(2, 40, 1, 1));
    }

    @Test
    void theRightButtonExtendsAndTheMiddleOnePastes() throws FormatException {
        start();
        click(0, 5, 1, 2);
        assertEquals("one two", click(0, 0, 3, 1));
        assertEquals("one two\nth", click(2, 1, 3, 1));
        click(5, 5, 2, 1);
        assertEquals("one two\rth", rig.typed());
    }

    @Test
    void withTwoButtonsTheRightOnePastesThroughTheReverseMap() throws Exception {
        start("options.SC_TWOBUTTON_MOUSE=1");
        byte[] map = new byte[256];
        IntStream.range(0, 256).forEach(code -> map[code] = (byte) (code == 'o' ? '0' : code == '0' ? 'o' : code));
        tell(rig, 0, device -> device.terminal().setScreenMap(map));
        click(0, 1, 1, 2);
        click(0, 1, 3, 1);
        assertEquals("0ne", rig.typed());
    }

    @Test
    void theArrowBorrowsFourGlyphsUntilTheFontIsReloaded() throws FormatException {
        start();
        rig.console.mouse(MouseEvent.motion(10 * 9 + 5, 5 * 16 + 10));
        assertEquals(
                List.of(0x07D0, 0x07D1, 0x07D2, 0x07D3),
                List.of(rig.shown(5, 10), rig.shown(5, 11), rig.shown(6, 10), rig.shown(6, 11)));
        // Line 5 of the arrow, four pixels in, over the stripe of a space.
        assertEquals(0x27, (int) rig.adapter(adapter -> adapter.fonts().glyph(0, 0xD0, 16)[15]));
        assertEquals(0x0720, rig.press(Key.A).shown(5, 10));
        assertEquals(0x27, (int) rig.adapter(adapter -> adapter.fonts().glyph(0, 0xD0, 16)[15]));
        rig.run("vidcontrol -M 3");
        assertEquals((byte) 0xD0, (byte) rig.adapter(adapter -> adapter.fonts().glyph(0, 0xD0, 16)[15]));
        rig.console.mouse(MouseEvent.motion(5000, 5000));
        assertEquals(0x0703, rig.shown(24, 79));
    }

    @Test
    void optionsChangeOrRemoveThePointer() throws FormatException {
        start("options.SC_ALT_MOUSE_IMAGE=1");
        assertEquals(0x6F20, rig.shown(12, 40));
        start("options.SC_NO_CUTPASTE=1");
        assertEquals("", click(0, 1, 1, 2));
        assertEquals(0x0720, rig.shown(1, 1));
        assertFails(
                Errno.ENOTTY,
                Rig.with("options.SC_NO_SYSMOUSE=1"),
                0,
                device -> device.mouse().info());
    }

    @Test
    void olderReportsSelectAndPasteToo() throws Exception {
        start();
        tell(rig, 0, device -> {
            device.mouse().moveTo(0, 0);
            device.mouse().action(0, 0, 1);
            device.mouse().action(16, 0, 1);
            device.mouse().action(0, 0, 0);
            device.mouse().action(0, 0, 4);
        });
        assertEquals("one", rig.typed());
    }

    @Test
    void aProcessCanTakeTheEvents() throws Exception {
        start();
        List<Integer> signals = new ArrayList<>();
        tell(rig, 0, device -> device.mouse().setSignal(signals::add, 31));
        assertEquals("", click(0, 1, 1, 2));
        assertEquals(List.of(31, 31, 31), signals);
        assertFails(Errno.EINVAL, rig, 0, device -> device.mouse().setSignal(signal -> {}, 0));
        assertFails(Errno.EINVAL, rig, 0, device -> device.mouse().show());
        assertFails(Errno.EINVAL, rig, 0, device -> device.mouse().pointerGlyph(251));
        assertFails(Errno.EINVAL, rig, 0, device -> device.mouse().button(0, 1));
    }
}
