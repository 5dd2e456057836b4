package org.scanline.console.pcvt;

import java.util.List;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;

/** The requests of group V. Those that touch the adapter fail with EAGAIN while their screen is in graphics mode. */
public interface VideoIoctls {
    /** Stands for the displayed screen, or for "no change". */
    int UNSET = -1;

    /** The rows of each size code. */
    List<Integer> ROWS = List.of(25, 28, 35, 40, 43, 50);

    /** What is taken off the scan lines of a screen in {@link FontAttributes}. */
    int SCAN_LINE_BIAS = 257;

    /**
     * The state of a font slot.
     *
     * @param size a size code; any other value asks for the largest size that fits
     * @param characterScanLines the glyphs' height less one
     * @param screenScanLines the picture's height less {@link #SCAN_LINE_BIAS}
     */
    record FontAttributes(int slot, boolean loaded, int size, int characterScanLines, int screenScanLines) {}

    /**
     * What VGAGETSCREEN tells.
     *
     * @param adapter 1 MDA, 2 CGA, 3 EGA, 4 VGA
     * @param screen the own screen
     * @param size a size code
     */
    record ScreenInfo(
            int adapter,
            boolean colour,
            int fonts,
            int screens,
            int screen,
            int displayedScreen,
            boolean pureVt,
            int size,
            boolean force24,
            int vgaFamily,
            int vgaType,
            boolean has132Columns) {}

    /**
     * What VGASETSCREEN takes; each field may be {@link #UNSET}.
     *
     * @param screen any value but UNSET makes the size and the mode go to the own screen instead of the displayed one
     * @param display the screen to display; the own one if UNSET
     * @param pureVt 1 for VT220, 0 for HP mode
     */
    record ScreenChange(int screen, int display, int pureVt, int size, int force24) {}

    /** A palette entry. Levels are kept modulo 256 and shown modulo 64. */
    record Pel(int index, int red, int green, int blue) {}

    /** The driver's name and release. */
    record Identity(String name, int major, int minor) {}

    /**
     * How the kernel was built.
     *
     * @param options a bit for each Boolean option
     */
    record BuildInfo(
            int system, int release, int screens, int scanSet, int beepClock, int burst, int fifoSize, int options) {}

    /** VGACURSOR. The screen and the lines are clamped. */
    void setCursor(int screen, int startLine, int endLine) throws IoctlException;

    /** VGALOADCHAR. The numbers are clamped, and the slot is not marked as loaded. */
    void loadCharacter(int slot, int character, int scanLines, byte[] table) throws IoctlException;

    /** VGASETFONTATTR. Screens that use the slot take on its rows. */
    void setFontAttributes(FontAttributes attributes) throws IoctlException;

    /** VGAGETFONTATTR. */
    FontAttributes fontAttributes(int slot) throws IoctlException;

    /** VGASETSCREEN. It never fails, and ignores what it cannot do. */
    void setScreen(ScreenChange change);

    /** VGAGETSCREEN. */
    ScreenInfo screen();

    /** VGAREADPEL. An index above 255 reads as black. */
    Pel readPel(int index) throws IoctlException;

    /** VGAWRITEPEL. An index above 255 does nothing. */
    void writePel(Pel pel) throws IoctlException;

    /** VGASCREENSAVER; 0 turns it off. */
    void setScreenSaver(int seconds) throws IoctlException;

    /** VGAPCVTID. */
    Identity identity();

    /** VGAPCVTINFO. */
    BuildInfo buildInfo();

    /** VGASETCOLMS. EINVAL unless 80, or 132 on an adapter that has them. */
    void setColumns(int columns) throws IoctlException;

    /** SETSCROLLSIZE, clamped to 2 to 100. */
    void setScrollbackPages(int pages);

    /** TOGGLEPCDISP. It does nothing unless the displayed screen has 25 rows. */
    void toggleTraditional();

    /** TIOCSWINSZ, which is accepted and ignored. */
    void setWindowSize(Size size);
}
