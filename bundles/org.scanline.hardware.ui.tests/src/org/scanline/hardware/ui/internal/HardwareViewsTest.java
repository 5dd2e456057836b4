package org.scanline.hardware.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Pictures;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class HardwareViewsTest {
    private final LiveConsole live = LiveConsole.get();

    @BeforeEach
    @AfterEach
    void restart() {
        Parts.page().closeAllEditors(false);
        Console old = live.console();
        live.clearOverrides();
        live.restart();
        Wait.until(
                "the console is new",
                () -> live.console() != old && live.subject().isEmpty());
    }

    @Test
    void theAdapterViewFollowsAToolAndAnotherAdapter() {
        Parts.showView("org.scanline.hardware.ui.adapter");
        awaitFacts("Adapter", "Mode\t80x25 text", "Resolution\t720x400 at 70 Hz", "Cell\t9x16");
        live.console().run(0, "vidcontrol 80x50");
        awaitFacts("Adapter", "Mode\t80x50 text", "Cell\t9x8");
        live.override(Setting.ADAPTER, "cga");
        awaitFacts("Adapter", "Resolution\t640x200", "Cell\t8x8");
        assertTrue(slots().getItem(0).startsWith("ROM"));
    }

    @Test
    void theFontSlotsSayWhichIsLowAndWhichHighAndShowTheirGlyphs() {
        Parts.showView("org.scanline.hardware.ui.adapter");
        useDriver("pcvt");
        live.console().run(0, "cursor -s 3 -e 9");
        awaitFacts("Adapter", "Cursor\tlines 3-9");
        assertEquals(8, slots().getItemCount());
        assertTrue(slots().getItem(0).startsWith("0 low"));
        Control glyphs = Widgets.named("Glyphs of the font slot");
        byte[] loaded = Pictures.of(glyphs).data;
        slots().select(7);
        slots().notifyListeners(SWT.Selection, new Event());
        assertFalse(Arrays.equals(loaded, Pictures.of(glyphs).data));
    }

    @Test
    void theKeyboardViewShowsLocksScanCodesAndTypematic() {
        Parts.showView("org.scanline.hardware.ui.keyboard");
        press(Key.CAPS_LOCK);
        live.console().key(new KeyEvent(Key.RIGHT_CTRL, true));
        awaitFacts("Keyboard", "Locks\tCaps Lock", "Held\tRight ctrl", "3A   BA   E0 1D");
        live.console().run(0, "kbdcontrol -r slow");
        awaitFacts("Keyboard", "after 1000 ms, 2.1 a second");
    }

    @Test
    void theKeyboardViewShowsTheMouseEmulatorsPackets(@TempDir Path folder) throws IOException {
        Parts.showView("org.scanline.hardware.ui.keyboard");
        Path file = Files.writeString(
                folder.resolve("mouse.console"), "driver = 'pcvt'\noptions.PCVT_EMU_MOUSE = true\nmouse = true\n");
        Parts.open(file);
        Wait.until("the console follows", () -> live.subject().isPresent());

        press(Key.KEYPAD_9);
        awaitFacts("Keyboard", "Mouse packets\t87 01 01 00 00");
    }

    private void useDriver(String driver) {
        live.override(Setting.DRIVER, driver);
        Wait.until("the driver changes", live::isOverridden);
    }

    private void press(Key key) {
        live.console().key(new KeyEvent(key, true));
        live.console().key(new KeyEvent(key, false));
    }

    private static org.eclipse.swt.widgets.List slots() {
        return Widgets.named(Parts.shell(), org.eclipse.swt.widgets.List.class, "Font slots");
    }

    private static void awaitFacts(String view, String... facts) {
        StyledText list = Widgets.named(Parts.shell(), StyledText.class, view);
        Wait.until("the view has " + List.of(facts), () -> Stream.of(facts).allMatch(list.getText()::contains));
    }
}
