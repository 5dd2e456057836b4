package org.scanline.console.internal.pcvt;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;

/** Answers the requests of group V. */
record VideoRequests(Pcvt driver, VirtualScreen own) implements VideoIoctls {
    private static final Identity IDENTITY = new Identity("pcvt", 3, 32);

    /** NetBSD's code, which OpenBSD kept. */
    private static final int SYSTEM = 2;

    private static final int OPENBSD_2_7 = 200_005;
    private static final int LEAST_FIFO = 16;
    private static final int USUAL_FIFO = 256;

    @Override
    public void setCursor(int screen, int startLine, int endLine) throws IoctlException {
        requireText(driver.displayed());
        VirtualScreen target =
                screen == UNSET ? driver.displayed() : driver.screen(clamp(screen, driver.screenCount() - 1));
        int last = adapter().fontSlots() == 0 ? target.cellHeight() : target.cellHeight() - 1;
        int first = Chipset.of(driver.configuration()) == Chipset.TRIDENT ? 1 : 0;
        target.setCursor(Math.max(first, clamp(startLine, last)), clamp(endLine, last));
    }

    @Override
    public void loadCharacter(int slot, int character, int scanLines, byte[] table) throws IoctlException {
        FontSlots slots = slots();
        requireText(driver.displayed());
        byte[] lines = Arrays.copyOf(table, clamp(scanLines, FontMemory.MOST_LINES));
        driver.fonts().loadGlyph(slots.clamp(slot), clamp(character, FontMemory.GLYPHS_PER_SLOT - 1), lines);
    }

    @Override
    public void setFontAttributes(FontAttributes attributes) throws IoctlException {
        FontSlots slots = slots();
        driver.saver().wake();
        slots.set(attributes);
        for (VirtualScreen screen : driver.screens()) {
            if (screen.slot() == slots.clamp(attributes.slot())) {
                screen.terminal().adoptRows(slots.rows(screen.slot()));
            }
        }
    }

    @Override
    public FontAttributes fontAttributes(int slot) throws IoctlException {
        return slots().get(slots().clamp(slot));
    }

    @Override
    public void setScreen(ScreenChange change) {
        driver.saver().wake();
        int number = change.display() == UNSET ? own.number() : change.display();
        if (number < 0 || number >= driver.screenCount()) {
            return;
        }
        driver.switchTo(number);
        VirtualScreen target = driver.screen(number);
        if (target != driver.displayed()) {
            return;
        }
        if (change.force24() != UNSET) {
            target.storeForce24(change.force24() != 0);
        }
        VirtualScreen changed = change.screen() == UNSET ? target : own;
        if (change.size() != UNSET || change.force24() != UNSET) {
            changed.setSize(change.size() == UNSET ? sizeOf(target) : change.size());
        }
        if (change.pureVt() != UNSET) {
            changed.terminal().setHpMode(change.pureVt() == 0);
        }
    }

    @Override
    public ScreenInfo screen() {
        AdapterType type = adapter();
        int code =
                switch (type) {
                    case MDA, HERCULES -> 1;
                    case CGA -> 2;
                    case EGA, EGA_MONO -> 3;
                    default -> 4;
                };
        int chipset = Chipset.of(driver.configuration()).ordinal();
        return new ScreenInfo(
                code,
                !type.isMonochrome(),
                type.fontSlots(),
                driver.screenCount(),
                own.number(),
                driver.frontScreen(),
                !own.isHpMode(),
                sizeOf(own),
                own.isForce24(),
                chipset,
                chipset,
                driver.emulation().options().has132Columns());
    }

    @Override
    public Pel readPel(int index) throws IoctlException {
        return palette().read(index);
    }

    @Override
    public void writePel(Pel pel) throws IoctlException {
        palette().write(pel);
    }

    @Override
    public void setScreenSaver(int seconds) throws IoctlException {
        Errno.ENOTTY.when(!driver.has(Option.PCVT_SCREENSAVER));
        requireText(driver.displayed());
        driver.saver().setTimeout(seconds);
    }

    @Override
    public Identity identity() {
        return IDENTITY;
    }

    @Override
    public BuildInfo buildInfo() {
        ToIntFunction<Setting> value = setting -> driver.configuration().number(setting.key());
        int fifo = value.applyAsInt(Keys.FIFO_SIZE);
        return new BuildInfo(
                SYSTEM,
                OPENBSD_2_7,
                driver.screenCount(),
                value.applyAsInt(Keys.SCAN_SET),
                value.applyAsInt(Keys.BEEP_CLOCK),
                value.applyAsInt(Keys.BURST),
                fifo < LEAST_FIFO ? USUAL_FIFO : fifo,
                Stream.of(Option.values())
                        .filter(driver::has)
                        .mapToInt(Option::bit)
                        .sum());
    }

    @Override
    public void setColumns(int columns) throws IoctlException {
        requireText(own);
        boolean wide =
                columns == VirtualScreen.WIDE && driver.emulation().options().has132Columns();
        Errno.EINVAL.when(!wide && columns != VirtualScreen.NARROW);
        own.terminal().setWide(wide);
    }

    @Override
    public void setScrollbackPages(int pages) {
        driver.screens().forEach(screen -> screen.terminal().setScrollbackPages(pages & 0xFFFF));
    }

    @Override
    public void toggleTraditional() {
        if (driver.displayed().terminal().screen().rows() == Size.STANDARD.rows()) {
            driver.emulation().setTraditional(!driver.emulation().isTraditional());
        }
    }

    @Override
    public void setWindowSize(Size size) {
        // The font decides the size.
    }

    private AdapterType adapter() {
        return driver.machine().adapter().type();
    }

    private FontSlots slots() throws IoctlException {
        Errno.ENOTTY.when(adapter().fontSlots() == 0);
        return driver.fonts().slots();
    }

    private ScreenPalette palette() throws IoctlException {
        Errno.ENOTTY.when(!adapter().isVga());
        requireText(own);
        return own.palette();
    }

    private static int sizeOf(VirtualScreen screen) {
        return ROWS.indexOf(screen.terminal().screen().rows());
    }

    private static void requireText(VirtualScreen screen) throws IoctlException {
        Errno.EAGAIN.when(screen.isGraphics());
    }

    private static int clamp(int value, int most) {
        return Math.max(0, Math.min(most, value));
    }
}
