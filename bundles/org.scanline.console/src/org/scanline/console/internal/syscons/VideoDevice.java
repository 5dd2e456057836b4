package org.scanline.console.internal.syscons;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.syscons.AdapterInfo;
import org.scanline.console.syscons.ModeInfo;
import org.scanline.console.syscons.VideoRequests;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.Dac;

/** Validates and performs the requests about the adapter. */
record VideoDevice(Syscons sc, VirtualTerminal own) implements VideoRequests {
    @Override
    public int displayMode() {
        return own.isGraphics() ? KD_GRAPHICS : KD_TEXT;
    }

    @Override
    public void setDisplayMode(int mode) throws IoctlException {
        Layout layout = own.layout();
        switch (mode) {
            case KD_TEXT, KD_TEXT1 -> {
                Errno.EINVAL.when(layout.mode().isGraphics());
                resume(mode == KD_TEXT);
            }
            case KD_GRAPHICS -> {
                sc.idle.activity();
                sc.display.refresh();
                own.setLeftToProgram(true);
            }
            case KD_PIXEL -> {
                Errno.EINVAL.when(!sc.options.pixelMode() || !layout.mode().isGraphics());
                if (layout.raster()) {
                    resume(true);
                } else {
                    rasterText(own.size().columns(), own.size().rows(), layout.fontHeight());
                }
            }
            default -> throw new IoctlException(Errno.EINVAL);
        }
    }

    @Override
    public void setBorder(int colour) {
        own.setBorder(colour);
    }

    @Override
    public void enterRasterText(int columns, int rows, int fontHeight) throws IoctlException {
        Errno.ENOTTY.when(!sc.options.pixelMode());
        Errno.ENODEV.when(!own.layout().mode().isGraphics() || own.isLeftToProgram());
        rasterText(columns, rows, fontHeight);
    }

    @Override
    public boolean isColour() {
        return !type().isMonochrome();
    }

    @Override
    public int adapterType() {
        return switch (type()) {
            case MDA -> 1;
            case HERCULES -> 2;
            case CGA -> 3;
            case EGA, EGA_MONO -> 4;
            case VGA, VGA_MONO, FRAMEBUFFER -> 5;
        };
    }

    @Override
    public int adapterIndex() {
        return 0;
    }

    @Override
    public AdapterInfo adapterInfo(int index) throws IoctlException {
        Errno.ENODEV.when(index > adapterIndex());
        int flags =
                AdapterInfo.READY | (isColour() ? AdapterInfo.COLOUR : 0) | (type().isMda() ? 0 : AdapterInfo.BORDER);
        if (sc.modes.canChange()) {
            flags |= AdapterInfo.MODE_CHANGE | AdapterInfo.STATE_LOAD | AdapterInfo.FONT;
        }
        if (type().hasDac()) {
            flags |= AdapterInfo.STATE_SAVE | AdapterInfo.PALETTE;
        }
        if (sc.modes.numbered(Modes.VESA_800X600).isPresent()) {
            flags |= AdapterInfo.VESA;
        }
        ModeInfo showing = sc.front().layout().mode();
        int origin = showing.has(ModeInfo.VESA) ? sc.display.windowOrigin() : 0;
        return new AdapterInfo(
                0, adapterType(), "vga", 0, flags, sc.modes.boot().number(), isColour() ? 3 : 7, showing, origin);
    }

    @Override
    public int mode() {
        return own.layout().mode().number();
    }

    @Override
    public void setMode(int number) throws IoctlException {
        Errno.ENOTTY.when(!sc.options.modeChange());
        Errno.ENODEV.when(!sc.modes.canChange());
        ModeInfo mode = modeInfo(number);
        if (mode.isGraphics()) {
            own.setLayout(new Layout(mode, own.size(), own.layout().fontHeight(), false));
        } else {
            Errno.EINVAL.when(!sc.fonts.has(mode.cellHeight()));
            own.setLayout(Layout.text(mode));
        }
    }

    @Override
    public ModeInfo modeInfo(int number) throws IoctlException {
        return sc.modes.numbered(number).orElseThrow(() -> new IoctlException(Errno.ENODEV));
    }

    @Override
    public ModeInfo findMode(ModeInfo wanted) throws IoctlException {
        List<Function<ModeInfo, Integer>> fields = List.of(
                ModeInfo::width,
                ModeInfo::height,
                ModeInfo::cellWidth,
                ModeInfo::cellHeight,
                ModeInfo::depth,
                ModeInfo::planes,
                ModeInfo::flags);
        return sc.modes.all().stream()
                .filter(mode -> fields.stream()
                        .allMatch(field ->
                                field.apply(wanted) == 0 || field.apply(wanted).equals(field.apply(mode))))
                .findFirst()
                .orElseThrow(() -> new IoctlException(Errno.ENODEV));
    }

    @Override
    public void setWindowOrigin(int offset) throws IoctlException {
        ModeInfo mode = own.layout().mode();
        Errno.ENODEV.when(!own.isInFront() || !mode.has(ModeInfo.VESA) || offset < 0 || offset >= mode.bufferSize());
        sc.display.setWindowOrigin(offset - offset % mode.windowSize());
    }

    @Override
    public byte[] font(int height) throws IoctlException {
        checkFontRequest(height);
        Errno.ENXIO.when(!sc.fonts.has(height));
        return sc.fonts.shown(height).glyphs().clone();
    }

    @Override
    public void loadFont(int height, byte[] glyphs) throws IoctlException {
        checkFontRequest(height);
        Errno.EINVAL.when(glyphs.length != CodePage.SIZE * height);
        sc.fonts.load(height, glyphs);
        sc.display.reloadFont();
    }

    @Override
    public void loadFont(BitmapFont font) throws IoctlException {
        checkFontRequest(font.height());
        Errno.EINVAL.when(!Fonts.fits(font));
        sc.fonts.load(font);
        sc.display.reloadFont();
    }

    @Override
    public int[] palette(int index, int count) throws IoctlException {
        checkPaletteRequest(index, count);
        return Arrays.copyOfRange(sc.machine.adapter().dac().save(), index, index + count);
    }

    @Override
    public void setPalette(int index, int... entries) throws IoctlException {
        checkPaletteRequest(index, entries.length);
        for (int at = 0; at < entries.length; at++) {
            sc.machine.adapter().dac().setRgb(index + at, entries[at]);
        }
    }

    private AdapterType type() {
        return sc.machine.adapter().type();
    }

    private void resume(boolean withPalette) {
        sc.idle.activity();
        own.setLeftToProgram(false);
        own.emulator().clear();
        if (own.isInFront()) {
            sc.display.reloadFont();
            if (withPalette) {
                sc.display.restorePalette();
            }
        }
    }

    private void rasterText(int columns, int rows, int fontHeight) throws IoctlException {
        ModeInfo mode = own.layout().mode();
        int height = Fonts.slotFor(fontHeight <= 0 ? mode.cellHeight() : fontHeight);
        Size most = Layout.raster(mode, height).size();
        Errno.EINVAL.when(!sc.fonts.has(height) || columns > most.columns() || rows > most.rows());
        boolean drawable =
                switch (mode.memoryModel()) {
                    case ModeInfo.MODEL_PLANAR ->
                        mode.planes() == 4 && mode.lineWidth() * mode.height() <= mode.windowSize();
                    case ModeInfo.MODEL_PACKED, ModeInfo.MODEL_DIRECT -> true;
                    default -> false;
                };
        Errno.ENODEV.when(!drawable);
        Size size = new Size(columns <= 0 ? most.columns() : columns, rows <= 0 ? most.rows() : rows);
        own.setLayout(new Layout(mode, size, height, true));
    }

    private void checkFontRequest(int height) throws IoctlException {
        Errno.ENOTTY.when(!sc.options.fontLoading() || !Fonts.HEIGHTS.contains(height));
        Errno.ENXIO.when(!sc.fonts.canLoad());
    }

    private void checkPaletteRequest(int index, int count) throws IoctlException {
        Errno.ENODEV.when(!own.isInFront() || !type().hasDac());
        Errno.EINVAL.when(index < 0 || count < 0 || count > Dac.ENTRIES - index);
    }
}
