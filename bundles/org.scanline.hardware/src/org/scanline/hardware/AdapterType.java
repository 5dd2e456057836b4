package org.scanline.hardware;

/** A kind of display adapter, with its monitor. */
public enum AdapterType {
    VGA("vga", "VGA", 8, 70, 9, 16),
    VGA_MONO("vga-mono", "VGA, monochrome", 8, 70, 9, 16),
    EGA("ega", "EGA", 4, 60, 8, 14),
    EGA_MONO("ega-mono", "EGA, monochrome", 4, 50, 9, 14),
    CGA("cga", "CGA", 0, 60, 8, 8),
    MDA("mda", "MDA", 0, 50, 9, 14),
    HERCULES("hercules", "Hercules", 0, 50, 9, 14),
    FRAMEBUFFER("framebuffer", "Frame buffer", 2, 60, 8, 16);

    private static final int BOOT_COLUMNS = 80;
    private static final int BOOT_ROWS = 25;

    private final String id;
    private final String title;
    private final int fontSlots;
    private final int framesPerSecond;
    private final int dots;
    private final int cellHeight;

    AdapterType(String id, String title, int fontSlots, int framesPerSecond, int dots, int cellHeight) {
        this.id = id;
        this.title = title;
        this.fontSlots = fontSlots;
        this.framesPerSecond = framesPerSecond;
        this.dots = dots;
        this.cellHeight = cellHeight;
    }

    /** The name in a configuration. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** How many fonts of 256 glyphs can be loaded; none where the font is in ROM. */
    public int fontSlots() {
        return fontSlots;
    }

    public int framesPerSecond() {
        return framesPerSecond;
    }

    public boolean isMonochrome() {
        return this == VGA_MONO || this == EGA_MONO || isMda();
    }

    public boolean isVga() {
        return this == VGA || this == VGA_MONO;
    }

    public boolean isEga() {
        return this == EGA || this == EGA_MONO;
    }

    /** A Hercules card in text mode is an MDA. */
    public boolean isMda() {
        return this == MDA || this == HERCULES;
    }

    public boolean hasDac() {
        return isVga() || this == FRAMEBUFFER;
    }

    /** The mode that the firmware leaves the adapter in. */
    public VideoMode bootMode() {
        return textMode(BOOT_COLUMNS, BOOT_ROWS, cellHeight);
    }

    /** A text mode with the cell width that this adapter gives it: more than 80 columns leave room for 8 dots only. */
    public VideoMode textMode(int columns, int rows, int height) {
        if (this == FRAMEBUFFER) {
            return VideoMode.frameBuffer(columns, rows, dots, height);
        }
        VideoMode mode = VideoMode.text(columns, rows, columns > BOOT_COLUMNS ? 8 : dots, height);
        return columns <= BOOT_COLUMNS / 2 && this != CGA ? mode.withDoubledDots() : mode;
    }
}
