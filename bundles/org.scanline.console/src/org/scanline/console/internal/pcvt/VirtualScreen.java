package org.scanline.console.internal.pcvt;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.scanline.console.Size;
import org.scanline.console.pcvt.VideoIoctls;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.pcvt.PcvtModes;
import org.scanline.terminal.pcvt.PcvtHost;
import org.scanline.terminal.pcvt.PcvtTerminal;
import org.scanline.terminal.pcvt.SystemFunction;

/** One screen: its terminal, and what the driver keeps for it. */
final class VirtualScreen implements PcvtHost, PcvtModes {
    static final int NARROW = 80;
    static final int WIDE = 132;

    private final Pcvt driver;
    private final int number;
    private final PcvtTerminal terminal;
    private final ScreenPalette palette = new ScreenPalette();
    private Optional<CursorLines> cursor = Optional.empty();
    private Size reported;
    private int slot;
    private boolean force24;
    private boolean shiftLock;
    private boolean open;
    private boolean graphics;
    private boolean rawKeys;
    private boolean ports;

    /** The scan lines that the cursor covers. */
    record CursorLines(int start, int end) {}

    VirtualScreen(Pcvt driver, int number, int rows, boolean force24) {
        this.driver = driver;
        this.number = number;
        this.force24 = force24;
        terminal = new PcvtTerminal(driver.emulation(), number, rows, force24, this);
        reported = size();
    }

    int number() {
        return number;
    }

    PcvtTerminal terminal() {
        return terminal;
    }

    ScreenPalette palette() {
        return palette;
    }

    /** As the tty reports it. */
    Size size() {
        return new Size(terminal.screen().columns(), terminal.usableRows());
    }

    int slot() {
        return slot;
    }

    int cellHeight() {
        return driver.fonts().slots().height(slot);
    }

    int highSlot() {
        return driver.fonts().slots().high(slot);
    }

    /** Does nothing if no slot has this size code. */
    void setSize(int code) {
        int found = driver.fonts().slots().withSize(code);
        if (found != FontSlots.NO_SLOT) {
            slot = found;
            terminal.setSize(VideoIoctls.ROWS.get(code), force24);
        }
    }

    boolean isForce24() {
        return force24;
    }

    /** It takes effect when a size is next set. */
    void storeForce24(boolean on) {
        force24 = on;
    }

    void perform(SystemFunction function) {
        terminal.perform(function);
        if (function == SystemFunction.FORCE_24) {
            force24 = terminal.isForce24();
        }
    }

    Optional<CursorLines> cursor() {
        return cursor;
    }

    void setCursor(int start, int end) {
        cursor = Optional.of(new CursorLines(start, end));
    }

    boolean isOpen() {
        return open;
    }

    void open() {
        open = true;
        reported = size();
    }

    void close() {
        open = false;
        graphics = false;
        rawKeys = false;
        ports = false;
    }

    boolean isGraphics() {
        return graphics;
    }

    void setGraphics(boolean on) {
        graphics = on;
    }

    boolean hasRawKeys() {
        return rawKeys;
    }

    void setRawKeys(boolean on) {
        rawKeys = on;
    }

    boolean hasPorts() {
        return ports;
    }

    void setPorts(boolean on) {
        ports = on;
    }

    @Override
    public void bell() {
        driver.ringBell();
    }

    @Override
    public void reply(byte[] bytes) {
        if (open) {
            driver.machine().input(number, bytes);
        }
    }

    @Override
    public void setKeyRepeat(boolean on) {
        driver.keys().translator().setRepeats(on);
    }

    @Override
    public void sizeChanged() {
        if (open && !size().equals(reported) && driver.has(Option.PCVT_SIGWINCH)) {
            driver.machine().resized(number, size());
        }
        reported = size();
    }

    @Override
    public int highFontHeight() {
        return highSlot() == FontSlots.NO_SLOT ? 0 : cellHeight();
    }

    @Override
    public void loadSoftGlyph(int glyph, byte[] scanLines) {
        driver.fonts().loadGlyph(highSlot(), glyph, scanLines);
    }

    @Override
    public void eraseSoftGlyphs(int first, int last) {
        for (int glyph = first; glyph <= last; glyph++) {
            loadSoftGlyph(glyph, new byte[0]);
        }
    }

    @Override
    public boolean isLocked(Modifier lock) {
        return switch (lock) {
            case CAPS_LOCK -> terminal.keyboard().capsLock();
            case NUM_LOCK -> terminal.keyboard().numLock();
            case SCROLL_LOCK -> terminal.keyboard().scrollLock();
            default -> shiftLock;
        };
    }

    @Override
    public void setLocked(Modifier lock, boolean on) {
        switch (lock) {
            case CAPS_LOCK -> terminal.keyboard().setCapsLock(on);
            case NUM_LOCK -> terminal.keyboard().setNumLock(on);
            case SCROLL_LOCK -> terminal.keyboard().setScrollLock(on);
            default -> shiftLock = on;
        }
    }

    /** The sum of the bits of the locks that are on; the two groups of ioctls give them different bits. */
    int locks(int caps, int num, int scroll) {
        return (isLocked(Modifier.CAPS_LOCK) ? caps : 0)
                | (isLocked(Modifier.NUM_LOCK) ? num : 0)
                | (isLocked(Modifier.SCROLL_LOCK) ? scroll : 0);
    }

    void setLocks(int bits, int caps, int num, int scroll) {
        setLocked(Modifier.CAPS_LOCK, (bits & caps) != 0);
        setLocked(Modifier.NUM_LOCK, (bits & num) != 0);
        setLocked(Modifier.SCROLL_LOCK, (bits & scroll) != 0);
    }

    @Override
    public boolean applicationCursorKeys() {
        return terminal.keyboard().applicationCursorKeys();
    }

    @Override
    public boolean newlineMode() {
        return terminal.keyboard().newlineMode();
    }

    @Override
    public Optional<String> userKey(int key) {
        return terminal.keyboard().hasUserKey(key)
                ? Optional.of(new String(terminal.keyboard().userKey(key), StandardCharsets.ISO_8859_1))
                : Optional.empty();
    }

    @Override
    public boolean isHpMode() {
        return terminal.isHpMode();
    }

    @Override
    public boolean hasSystemLabels() {
        return terminal.labels().isSystemSet();
    }
}
