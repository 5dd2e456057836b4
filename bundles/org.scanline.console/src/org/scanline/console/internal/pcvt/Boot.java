package org.scanline.console.internal.pcvt;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.GlyphOrigin;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.font.BitmapFont;
import org.scanline.font.SoftFonts;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.FontMemory;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.palette.TextColour;
import org.scanline.terminal.pcvt.PcvtDisplay;
import org.scanline.terminal.pcvt.PcvtEmulation;
import org.scanline.terminal.pcvt.PcvtOptions;
import org.scanline.terminal.pcvt.PcvtTerminal;
import org.scanline.terminal.pcvt.SystemFunction;

/** Does what a setup asks for, as the kernel and the boot scripts of a real machine would. */
final class Boot {
    private static final int SOFT_GLYPHS = 0x80;
    private static final Typematic FAST = new Typematic(0, 0);
    private static final Typematic SLOW = new Typematic(3, 20);

    private final Pcvt driver;
    private final Setup setup;
    private final Configuration configuration;

    Boot(Pcvt driver, Setup setup) {
        this.driver = driver;
        this.setup = setup;
        this.configuration = setup.configuration();
    }

    static PcvtEmulation emulation(Configuration configuration) {
        PcvtDisplay display =
                switch (configuration.adapter()) {
                    case MDA, HERCULES -> PcvtDisplay.MDA;
                    case CGA -> PcvtDisplay.CGA;
                    case EGA_MONO, VGA_MONO -> PcvtDisplay.MONOCHROME;
                    default -> PcvtDisplay.COLOUR;
                };
        PcvtEmulation emulation = new PcvtEmulation(new PcvtOptions(
                display,
                Chipset.has132Columns(configuration),
                Option.PCVT_SETCOLOR.isOn(configuration),
                Option.PCVT_INHIBIT_NUMLOCK.isOn(configuration)));
        emulation.setTraditional(configuration.get(Keys.MODE).equals("traditional"));
        return emulation;
    }

    VirtualScreen screen(int number) {
        Size size = configuration.size();
        boolean force24 = configuration.flag(Keys.FORCE_24) || driver.has(Option.PCVT_24LINESDEF);
        VirtualScreen screen = new VirtualScreen(driver, number, size.rows(), force24);
        PcvtTerminal terminal = screen.terminal();
        terminal.setDisplayed(number == 0);
        terminal.setScrollbackPages(configuration.number(Keys.SCROLLBACK_PAGES));
        terminal.setHpMode(configuration.get(Keys.MODE).equals("hpvt"));
        if (size.columns() == VirtualScreen.WIDE) {
            terminal.setWide(true);
        }
        if (configuration.get(Setting.BELL).equals("quiet")) {
            terminal.perform(SystemFunction.BELL);
        }
        if (configuration.flag(Keys.DISPLAY_FUNCTIONS)) {
            terminal.perform(SystemFunction.DISPLAY_FUNCTIONS);
        }
        return screen;
    }

    /** Loads what differs from the previous setup, which leaves alone what tools have set since. */
    void load(Optional<Setup> previous) {
        Predicate<Function<Setup, Object>> isNew =
                value -> !previous.map(value).equals(Optional.of(value.apply(setup)));
        Predicate<String> differs =
                key -> isNew.test(each -> each.configuration().get(key));
        if (isNew.test(each -> each.fonts(Keys.SOFT_FONT)) || isNew.test(each -> each.fonts(Keys.HIGH_FONT))) {
            setup.fonts(Keys.SOFT_FONT).forEach(this::download);
        }
        if (isNew.test(Setup::palette)) {
            loadPalette();
        }
        if (isNew.test(Setup::keymap)) {
            driver.keys()
                    .translator()
                    .setTable(setup.keymap()
                            .map(keymap -> keymap.pcvtTable(driver.textCodePage()))
                            .orElse(PcvtTable.US));
        }
        if (differs.test(Setting.BLANK_TIME)) {
            driver.saver().setTimeout(configuration.number(Setting.BLANK_TIME));
        }
        if (differs.test(Setting.KEY_REPEAT)) {
            setKeyRepeat(configuration.get(Setting.KEY_REPEAT));
        }
    }

    /** The sequence that makes the soft font show, if there is one. */
    static byte[] designation(Setup setup) {
        String asG0 =
                setup.fonts(Keys.SOFT_FONT).isEmpty() ? "" : new String(SoftFonts.select(), StandardCharsets.US_ASCII);
        String designation =
                switch (setup.configuration().get(Keys.SOFT_SET)) {
                    case "lower" -> asG0;
                    case "upper" -> asG0.replace("\033(", "\033*");
                    default -> "";
                };
        return designation.getBytes(StandardCharsets.US_ASCII);
    }

    /** A soft font is downloaded over the upper half of the high font. */
    static GlyphOrigin originOf(int slot, Setup setup) {
        int high = slot - FontMemory.GLYPHS_PER_SLOT;
        Optional<GlyphOrigin> soft = setup.fonts(Keys.SOFT_FONT).stream()
                .filter(font -> high >= SOFT_GLYPHS + ' ')
                .map(font -> new GlyphOrigin(Keys.SOFT_FONT, font.slotOf(high - SOFT_GLYPHS)))
                .findFirst();
        boolean own = high >= 0 && !setup.fonts(Keys.HIGH_FONT).isEmpty();
        return soft.orElse(own ? new GlyphOrigin(Keys.HIGH_FONT, high) : new GlyphOrigin(Setting.FONT, slot));
    }

    private void download(BitmapFont font) {
        byte[] glyphs = SoftFonts.download(font);

        for (VirtualScreen screen : driver.screens()) {
            screen.terminal().interject(glyphs);
            screen.terminal().interject(designation(setup));
        }
    }

    private void loadPalette() {
        Adapter adapter = driver.machine().adapter();
        adapter.dac().reset();
        setup.palette().filter(palette -> adapter.type().isVga()).ifPresent(palette -> {
            if (adapter.type().isMonochrome()) {
                // All colours share three entries here, which the usual three decide.
                Stream.of(TextColour.BLACK, TextColour.LIGHT_GREY, TextColour.WHITE)
                        .forEach(colour -> adapter.setTextRgb(colour.vga(), palette.colour(colour)));
            } else {
                adapter.dac().restore(palette.biosDac());
            }
        });
        driver.screens().forEach(screen -> screen.palette().copyFrom(adapter.dac()));
    }

    private void setKeyRepeat(String speed) {
        driver.keys().translator().setRepeats(!speed.equals("off"));
        driver.machine()
                .keyboard()
                .setTypematic(
                        switch (speed) {
                            case "fast" -> FAST;
                            case "slow" -> SLOW;
                            default -> KeyboardRequests.DEFAULT_TYPEMATIC;
                        });
    }
}
