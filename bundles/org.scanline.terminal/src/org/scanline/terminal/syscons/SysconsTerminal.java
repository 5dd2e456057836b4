package org.scanline.terminal.syscons;

import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.Terminal;
import org.scanline.terminal.internal.Ascii;

/** One virtual terminal of syscons. It never replies to the program. */
public final class SysconsTerminal implements Terminal {

    private final Page page;
    private final ScreenMap screenMap;
    private final SysconsColours defaults;
    private final Pen pen;
    private final Parser user;
    private final Parser kernel;

    /** A blank terminal with the default colours, a screen map of its own and no history. */
    public SysconsTerminal(int columns, int rows, SysconsHost host) {
        this(columns, rows, SysconsColours.USER, SysconsColours.KERNEL, new ScreenMap(), host);
    }

    /** A blank terminal with no history. */
    public SysconsTerminal(
            int columns,
            int rows,
            SysconsColours userColours,
            SysconsColours kernelColours,
            ScreenMap screenMap,
            SysconsHost host) {
        this.screenMap = screenMap;
        defaults = userColours;
        pen = new Pen(userColours);
        page = new Page(new Screen(columns, rows, historyBlank()), screenMap, host);
        user = new Parser(new Commands(page, pen, host));
        kernel = new Parser(new Commands(page, new Pen(kernelColours), host));
    }

    @Override
    public void write(byte[] bytes, int from, int to) {
        user.write(bytes, from, to);
    }

    /** Writes a kernel message: on the same screen, but with its own colours, parser and saved position. */
    public void writeKernelMessage(byte[] bytes, int from, int to) {
        kernel.write(bytes, from, to);
    }

    @Override
    public Screen screen() {
        return page.screen();
    }

    @Override
    public int cursorRow() {
        return page.row();
    }

    @Override
    public int cursorColumn() {
        return page.column();
    }

    /** The attribute byte that text is written with now. */
    public int attribute() {
        return pen.attribute();
    }

    /** The normal and reverse colours, as the program has set them. */
    public SysconsColours colours() {
        return pen.colours();
    }

    /** Gives the history this many rows, 0 for none. It keeps the newest and is always full, if only of blanks. */
    public void setHistorySize(int rows) {
        screen().history().setCapacity(rows);
        screen().history().pad(historyBlank());
    }

    /** Replaces the history with blank rows. */
    public void clearHistory() {
        screen().history().clear();
        screen().history().pad(historyBlank());
    }

    /** Follows a change of video mode: the screen goes to the history, takes the new size and starts afresh. */
    public void changeMode(int columns, int rows) {
        Screen screen = screen();
        for (int row = 0; row < screen.rows(); row++) {
            screen.scrollIntoHistory(screen.rows(), historyBlank());
        }
        screen.resize(columns, rows, historyBlank());
        reinitialise();
    }

    /** Abandons an open sequence, forgets the saved position, returns to the normal colours and clears the screen. */
    public void reinitialise() {
        user.reinitialise();
        clear();
    }

    /** Blanks the screen and homes the cursor. */
    public void clear() {
        page.clear(pen.attribute());
    }

    private char historyBlank() {
        return Cells.of(screenMap.glyph(Ascii.SPACE), defaults.normal());
    }
}
