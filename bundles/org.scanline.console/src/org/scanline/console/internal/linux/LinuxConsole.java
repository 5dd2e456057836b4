package org.scanline.console.internal.linux;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.console.Configuration;
import org.scanline.console.MouseEvent;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.console.internal.tool.Tool;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Tone;
import org.scanline.hardware.VideoMode;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.ConsoleAction;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Keystroke;
import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.keymap.linux.LinuxTranslator;
import org.scanline.keymap.table.LinuxTable;
import org.scanline.palette.Palette;
import org.scanline.terminal.Cells;
import org.scanline.terminal.linux.LinuxMode;
import org.scanline.terminal.linux.LinuxTerminal;

/** The running Linux driver: its virtual consoles, and the keyboard and monitor that the one in front has. */
final class LinuxConsole implements RunningDriver, VirtualConsole.Shared {
    private final Machine machine;
    private final Monitor monitor;
    private final LinuxTranslator translator = new LinuxTranslator(LinuxTable.US);
    private final List<VirtualConsole> consoles = new ArrayList<>();
    private Setup setup;
    private ByteMeaning bytes;
    private String bell = LinuxSettings.AUDIBLE;
    private int front;
    private int last;

    LinuxConsole(Setup setup, Machine machine) throws FormatException {
        Configuration configuration = setup.configuration();
        this.machine = machine;
        this.setup = setup;
        bytes = ByteMeaning.of(setup);
        monitor = new Monitor(machine, Geometry.of(configuration, setup.fonts()));
        monitor.setBlankSeconds(configuration.number(Setting.BLANK_TIME));
        String colours = LinuxSettings.colourSequence(configuration);
        boolean numLock = configuration.flag(LinuxSettings.NUM_LOCK);
        for (int left = configuration.number(LinuxSettings.CONSOLES); left > 0; left--) {
            VirtualConsole console = new VirtualConsole(
                    consoles.size(),
                    monitor.geometry().size(),
                    configuration.adapter().isMonochrome(),
                    this);
            consoles.add(console);
            console.terminal().setGlyphs(monitor.geometry().font().table());
            console.terminal().setUtf8ByDefault(!bytes.isEightBit());
            console.keys().set(Flag.NUM_LOCK, numLock);
            console.keys().set(Flag.EIGHT_BIT, bytes.isEightBit());
            console.write(colours);
        }
        setup.keymap().ifPresent(this::loadKeymap);
        setup.palette().ifPresent(this::loadPalette);
        applySettings();
    }

    @Override
    public boolean update(Setup next) {
        ByteMeaning nextBytes = ByteMeaning.of(next);
        if (!nextBytes.codePage().equals(bytes.codePage())) {
            return false;
        }
        if (!isSame(next.fonts(), setup.fonts())) {
            try {
                loadFont(next.fonts());
            } catch (FormatException refused) {
                // Powering on again reports it.
                return false;
            }
        }
        if (!isSame(next.keymap().stream().toList(), setup.keymap().stream().toList())) {
            translator.setTable(next.keymap().map(Keymap::linuxTable).orElse(LinuxTable.US));
        }
        if (!next.palette().equals(setup.palette())) {
            loadPalette(next.palette().orElse(Palette.VGA));
        }
        setup = next;
        bytes = nextBytes;
        applySettings();
        return true;
    }

    /** By identity, since comparing two large fonts takes longer than loading one. */
    private static boolean isSame(List<?> one, List<?> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(at -> one.get(at) == other.get(at));
    }

    private void applySettings() {
        Configuration configuration = setup.configuration();
        bell = configuration.get(Setting.BELL);
        machine.keyboard().setTypematic(LinuxSettings.typematic(configuration));
        translator.setCharset(bytes::typed);
        int history = configuration.number(Setting.HISTORY);
        boolean metaBit = LinuxSettings.hasMetaBit(configuration);
        for (VirtualConsole console : consoles) {
            console.terminal().setHistorySize(history);
            console.terminal().setUserTable(bytes.map()::codePoint);
            console.keys().set(Flag.META_BIT, metaBit);
        }
    }

    void loadFont(List<BitmapFont> fonts) throws FormatException {
        Size before = monitor.geometry().size();
        monitor.setGeometry(Geometry.of(setup.configuration(), fonts));
        Size size = monitor.geometry().size();
        for (int screen = 0; screen < consoles.size(); screen++) {
            LinuxTerminal terminal = consoles.get(screen).terminal();
            terminal.setGlyphs(monitor.geometry().font().table());
            if (!size.equals(before)) {
                terminal.resize(size.columns(), size.rows());
                machine.resized(screen, size);
            }
        }
    }

    void loadKeymap(Keymap keymap) {
        translator.setTable(keymap.linuxTable());
    }

    void loadPalette(Palette palette) {
        consoles.forEach(console -> console.setDefaultPalette(palette));
    }

    @Override
    public int screenCount() {
        return consoles.size();
    }

    @Override
    public int frontScreen() {
        return front;
    }

    @Override
    public void open(int screen) {
        // Every console exists from the start, whether or not a program has opened it.
    }

    @Override
    public void close(int screen) {
        consoles.get(screen).keys().set(Flag.SCROLL_LOCK, false);
    }

    @Override
    public void switchTo(int screen) {
        if (screen < consoles.size() && screen != front) {
            consoles.get(front).scrollToEnd();
            last = front;
            front = screen;
            monitor.wake();
        }
    }

    @Override
    public void switchToLast() {
        switchTo(last);
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public void reply(int console, byte[] answer) {
        machine.input(console, answer);
    }

    @Override
    public void bell(Tone tone) {
        if (bell.equals(LinuxSettings.AUDIBLE)) {
            machine.bell(tone);
        } else if (bell.equals(LinuxSettings.VISUAL) && !tone.isSilent()) {
            monitor.flash();
        }
    }

    @Override
    public Size size(int screen) {
        return monitor.geometry().size();
    }

    @Override
    public String deviceName(int screen) {
        return "/dev/tty" + (screen + 1);
    }

    @Override
    public byte[] designation() {
        return (bytes.isEightBit() ? "\033(K" : "").getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public String terminalName() {
        return "linux";
    }

    @Override
    public Optional<CodePage> codePage() {
        return bytes.codePage();
    }

    @Override
    public void write(int screen, byte[] output, int from, int to) {
        consoles.get(screen).write(output, from, to);
    }

    @Override
    public void kernelMessage(byte[] message) {
        write(front, message, 0, message.length);
        monitor.wake();
    }

    @Override
    public boolean isHeld(int screen) {
        return consoles.get(screen).keys().has(Flag.SCROLL_LOCK);
    }

    @Override
    public void showCells(int screen, char[] cells) {
        VideoMode mode = monitor.geometry().mode();
        for (int at = 0; at < Math.min(cells.length, mode.cellCount()); at++) {
            int character = monitor.geometry().font().characterOf(Cells.glyph(cells[at]));
            consoles.get(screen)
                    .terminal()
                    .put(at / mode.columns(), at % mode.columns(), character, Cells.attribute(cells[at]));
        }
    }

    @Override
    public Snapshot snapshot(int screen) {
        return monitor.snapshot(consoles.get(screen));
    }

    @Override
    public void refresh() {
        monitor.show(consoles.get(front), LinuxSettings.cursor(setup.configuration()));
        consoles.get(front).light(machine.keyboard());
    }

    @Override
    public void key(KeyEvent event) {
        translator.numbering().number(event.key()).ifPresent(number -> keyNumber(number, event.down()));
    }

    @Override
    public boolean keyNumber(int number, boolean down) {
        if (number < 0 || number >= LinuxTable.KEYS) {
            return false;
        }
        monitor.wake();
        translator.setConsole(consoles.get(front).keys());
        Keystroke stroke = translator.translate(number, down);
        if (stroke.bytes().length > 0) {
            consoles.get(front).scrollToEnd();
            machine.input(front, stroke.bytes());
        }
        stroke.actions().forEach(this::perform);
        return true;
    }

    private void perform(ConsoleAction action) {
        switch (action.kind()) {
            case SWITCH_SCREEN -> switchTo(action.number());
            case NEXT_SCREEN -> switchTo((front + 1) % consoles.size());
            case PREVIOUS_SCREEN -> switchTo(Math.floorMod(front - 1, consoles.size()));
            case LAST_SCREEN -> switchToLast();
            case SCROLL_BACK -> consoles.get(front).scrollBack(1);
            case SCROLL_FORWARD -> consoles.get(front).scrollBack(-1);
            case REBOOT -> machine.notice("The machine would reboot now.");
            case DEBUGGER -> machine.notice("The kernel would print its registers, memory or tasks now.");
            case BREAK -> machine.notice("The tty would receive a break now.");
            case SECURE_ATTENTION -> machine.notice("Every process on this console would be killed now.");
            case SIGNAL_INIT -> machine.notice("The init process would be signalled now.");
            default -> {
                // Scroll Lock shows in the console's keyboard state, and Linux has none of the other actions.
            }
        }
    }

    @Override
    public boolean hasMouse() {
        return consoles.get(front).terminal().has(LinuxMode.REPORT_MOUSE_PRESSES);
    }

    @Override
    public void mouse(MouseEvent event) {
        consoles.get(front).report(event, monitor.geometry().mode());
    }

    @Override
    public List<Tool> tools() {
        return KbdTool.allFor(this);
    }
}
