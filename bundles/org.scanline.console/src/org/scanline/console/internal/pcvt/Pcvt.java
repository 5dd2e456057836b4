package org.scanline.console.internal.pcvt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scanline.console.Configuration;
import org.scanline.console.GlyphOrigin;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.console.internal.pcvt.tools.PcvtTool;
import org.scanline.console.internal.pcvt.tools.Ttys;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.pcvt.PcvtDevice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.table.PcvtTable;
import org.scanline.terminal.Screen;
import org.scanline.terminal.pcvt.PcvtEmulation;
import org.scanline.terminal.pcvt.PcvtTerminal;

/** A running pcvt: the parts that all screens share, and the way in for the console's calls. */
final class Pcvt implements RunningDriver, Ttys {
    private static final int BELL_HERTZ = 1500;
    private static final int BELL_MILLIS = 250;

    private final Machine machine;
    private final Set<Option> options;
    private final PcvtEmulation emulation;
    private final Fonts fonts;
    private final List<VirtualScreen> screens = new ArrayList<>();
    private final Switcher switcher;
    private final ScreenSaver saver;
    private final Picture picture = new Picture(this);
    private final StatusLine statusLine;
    private final KeyHandler keys;
    private Setup setup;

    Pcvt(Setup setup, Machine machine) throws FormatException {
        this.setup = setup;
        this.machine = machine;
        options = Option.of(setup.configuration());
        emulation = Boot.emulation(setup.configuration());
        fonts = new Fonts(machine.adapter(), FontPlan.of(setup));
        switcher = new Switcher(machine, this::leave);
        saver = new ScreenSaver(
                machine, has(Option.PCVT_PRETTYSCRNS), () -> displayed().isGraphics());
        statusLine = new StatusLine(this);
        keys = new KeyHandler(this);
        Boot boot = new Boot(this, setup);
        for (int number = 0; number < configuration().number(Keys.SCREENS.key()); number++) {
            screens.add(boot.screen(number));
        }
        boot.load(Optional.empty());
    }

    Machine machine() {
        return machine;
    }

    Configuration configuration() {
        return setup.configuration();
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    PcvtEmulation emulation() {
        return emulation;
    }

    Fonts fonts() {
        return fonts;
    }

    List<VirtualScreen> screens() {
        return screens;
    }

    VirtualScreen screen(int number) {
        return screens.get(number);
    }

    VirtualScreen displayed() {
        return screen(switcher.displayed());
    }

    Switcher switcher() {
        return switcher;
    }

    ScreenSaver saver() {
        return saver;
    }

    Picture picture() {
        return picture;
    }

    StatusLine statusLine() {
        return statusLine;
    }

    KeyHandler keys() {
        return keys;
    }

    void ringBell() {
        beep(BELL_HERTZ, BELL_MILLIS);
    }

    /** A kernel that is wrong about the timer's clock plays the wrong pitch. */
    void beep(int hertz, int millis) {
        if (hertz > 0) {
            long played = (long) hertz * Tone.TIMER_HERTZ / configuration().number(Keys.BEEP_CLOCK.key());
            machine.bell(new Tone((int) Math.min(played, Tone.TIMER_HERTZ), millis));
        }
    }

    @Override
    public int screenCount() {
        return screens.size();
    }

    @Override
    public int frontScreen() {
        return switcher.displayed();
    }

    @Override
    public void open(int screen) {
        screen(screen).open();
    }

    @Override
    public void close(int screen) {
        screen(screen).close();
        switcher.free(screen);
        saver.wake();
    }

    @Override
    public void switchTo(int screen) {
        switcher.request(screen);
    }

    @Override
    public Size size(int screen) {
        return screen(screen).size();
    }

    @Override
    public String deviceName(int screen) {
        return "/dev/ttyC" + Integer.toHexString(screen);
    }

    /** The other entries differ only in their sizes, which the tty tells, and have no colours. */
    @Override
    public GlyphOrigin originOf(int slot) {
        return Boot.originOf(slot, setup);
    }

    @Override
    public byte[] designation() {
        return Boot.designation(setup);
    }

    @Override
    public String terminalName() {
        return machine.adapter().type().isMonochrome() ? "pcvt25" : "pcvt25-color";
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.of(textCodePage());
    }

    @Override
    public CodePage textCodePage() {
        return emulation.isTraditional() ? configuration().codePage().orElse(CodePage.CP437) : CodePage.LATIN_1;
    }

    @Override
    public void write(int screen, byte[] bytes, int from, int to) {
        screen(screen).terminal().write(bytes, from, to);
        noteOutput(screen);
    }

    @Override
    public void kernelMessage(byte[] bytes) {
        if (has(Option.PCVT_SW0CNOUTP)) {
            switchTo(0);
        }
        screen(0).terminal().writeKernelMessage(bytes, 0, bytes.length);
        noteOutput(0);
    }

    @Override
    public boolean isHeld(int screen) {
        PcvtTerminal terminal = screen(screen).terminal();
        return terminal.keyboard().scrollLock() && terminal.isAboutToScroll();
    }

    @Override
    public void showCells(int screen, char[] cells) {
        Screen target = screen(screen).terminal().screen();
        int columns = target.columns();
        for (int row = 0; row < target.rows() && row * columns < cells.length; row++) {
            System.arraycopy(cells, row * columns, target.row(row), 0, Math.min(columns, cells.length - row * columns));
        }
        noteOutput(screen);
    }

    @Override
    public Snapshot snapshot(int screen) {
        return picture.snapshot(screen(screen));
    }

    @Override
    public void refresh() {
        picture.refresh();
    }

    @Override
    public boolean update(Setup next) {
        try {
            if (!fonts.follow(FontPlan.of(next))) {
                return false;
            }
            Setup previous = setup;
            setup = next;
            new Boot(this, next).load(Optional.of(previous));
            return true;
        } catch (FormatException unusable) {
            return false;
        }
    }

    @Override
    public void key(KeyEvent event) {
        keys.handle(event);
    }

    @Override
    public boolean keyNumber(int number, boolean down) {
        boolean exists = number > 0 && number <= PcvtTable.LAST_KEY;
        if (exists) {
            keys.handle(number, down);
        }
        return exists;
    }

    @Override
    public List<byte[]> mousePackets() {
        return keys.mouse().packets();
    }

    @Override
    public List<Tool> tools() {
        return PcvtTool.all(this);
    }

    @Override
    public PcvtDevice device(int screen) {
        return new Device(this, screen(screen));
    }

    private void noteOutput(int screen) {
        if (screen == frontScreen()) {
            saver.wake();
            statusLine.invalidate();
        }
    }

    private void leave(int screen) {
        screen(screen).terminal().setDisplayed(false);
        displayed().terminal().setDisplayed(true);
        picture.showLive();
        noteOutput(frontScreen());
    }
}
