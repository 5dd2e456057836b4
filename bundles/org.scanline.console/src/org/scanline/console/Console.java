package org.scanline.console;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.console.internal.tool.Shell;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Keyboard;
import org.scanline.palette.Palette;

/**
 * A running console: a driver with its adapter, keyboard and virtual screens, which count from 0. Any thread may call
 * it. It has no thread of its own: whoever owns it calls {@link #tick()} at {@link #nextDeadline()}.
 */
public final class Console {
    private final Guard guard;
    private final Machine machine;
    private final RunningDriver driver;
    private final AutoRepeat repeat;
    private final Shell shell;
    private final List<ToolResult> startup = new ArrayList<>();
    private volatile Setup setup;

    /**
     * Requests to a driver.
     *
     * @param <D> the driver's interface of ioctls
     * @param <R> the answer
     */
    @FunctionalInterface
    public interface Requests<D, R> {
        R on(D device) throws IoctlException;
    }

    private Console(Setup setup, ConsoleListener listener, LongSupplier clock) throws FormatException {
        this.setup = setup;
        this.machine = new Machine(setup.configuration().adapter(), listener, clock);
        this.guard = new Guard(machine::deliver);
        this.driver = setup.configuration().implementation().powerOn(setup, machine);
        this.repeat = new AutoRepeat(machine, driver);
        this.shell = new Shell(
                driver.tools(),
                IntStream.range(0, driver.screenCount())
                        .mapToObj(driver::deviceName)
                        .toList());
    }

    /** A console that nobody listens to and on which time stands still. */
    public static Console powerOn(Setup setup) throws FormatException {
        return powerOn(setup, new ConsoleListener() {}, () -> 0);
    }

    /**
     * Starts the driver with screen 0 open, and runs the {@code startup} commands.
     *
     * @param clock milliseconds from any origin
     */
    public static Console powerOn(Setup setup, ConsoleListener listener, LongSupplier clock) throws FormatException {
        Console console = new Console(setup, listener, clock);
        console.open(0);
        for (String command : setup.configuration().list(Setting.STARTUP)) {
            console.startup.add(console.run(0, command));
        }
        return console;
    }

    public Setup setup() {
        return setup;
    }

    public List<ToolResult> startupResults() {
        return List.copyOf(startup);
    }

    /**
     * Follows a change of fonts, keymap, palette, screen map or {@link Setting#live() live} keys, and keeps the screens.
     *
     * @return false, with nothing changed, if the new setup needs a new console
     */
    public boolean update(Setup next) {
        Configuration wanted = next.configuration();
        return guard.change(() -> {
            boolean live = wanted.differences(setup.configuration()).stream()
                    .allMatch(key -> wanted.setting(key).map(Setting::live).orElse(false));
            if (!live || !driver.update(next)) {
                return false;
            }
            setup = next;
            return true;
        });
    }

    /** Calls the listener after anything that may have changed the picture, the lamps or the next deadline. */
    public Subscription onChange(Runnable listener) {
        return guard.onChange(listener);
    }

    /** Lends out the hardware, up to date, for rasterising and inspecting. The reader must not keep it. */
    public <R> R inspect(BiFunction<Adapter, Keyboard, R> reader) {
        return guard.read(() -> {
            driver.refresh();
            if (!machine.showsCursor()) {
                machine.adapter().setCursor(Cursor.HIDDEN);
            }
            return reader.apply(machine.adapter(), machine.keyboard());
        });
    }

    /** Leaves the cursor out of the picture, whatever the program has asked for. */
    public void setCursorShown(boolean shown) {
        guard.run(() -> machine.setShowsCursor(shown));
    }

    /** Loads the setup's palette again, which undoes what programs and tools have done to the colours. */
    public void reloadPalette() {
        guard.run(() -> {
            // Drivers load only a palette that differs from their last.
            Palette own = setup.palette().orElse(Palette.VGA);
            driver.update(setup.withPalette(own.withEntry(0, own.entry(0) ^ 1)));
            driver.update(setup);
        });
    }

    /** The text colours as the monitor shows them now. */
    public Palette palette() {
        return inspect((adapter, keyboard) -> Palette.of(colour -> adapter.textRgb(colour.vga())));
    }

    /** The time on the console's clock at which {@link #tick()} has work to do; none while it is idle. */
    public OptionalLong nextDeadline() {
        return guard.read(machine::nextDeadline);
    }

    /** Does what has become due: savers, the end of a visual bell, key repeat. */
    public void tick() {
        guard.run(machine::runDueTimers);
    }

    public int screenCount() {
        return guard.read(driver::screenCount);
    }

    public int frontScreen() {
        return guard.read(driver::frontScreen);
    }

    /** Opens a screen's tty, as a getty would. Some drivers switch only to open screens. */
    public void open(int screen) {
        guard.run(() -> driver.open(checked(screen)));
    }

    public void close(int screen) {
        guard.run(() -> driver.close(checked(screen)));
    }

    /** Asks for a screen as its hot key would; the driver may refuse or put it off. */
    public void switchTo(int screen) {
        guard.run(() -> driver.switchTo(checked(screen)));
    }

    /** The size that a screen's tty reports. */
    public Size size(int screen) {
        return guard.read(() -> driver.size(checked(screen)));
    }

    /** The value for {@code TERM}. */
    public String terminalName() {
        return guard.read(driver::terminalName);
    }

    /** The font and the place in it that one of a {@link Snapshot}'s slots stands for. */
    public GlyphOrigin originOf(int slot) {
        return guard.read(() -> driver.originOf(slot));
    }

    /** Brings back a screen's character sets as they were at power-on, whatever a program has chosen since. */
    public void resetCharacterSets(int screen) {
        write(screen, "\017\033(B".getBytes(StandardCharsets.US_ASCII));
        write(screen, guard.read(driver::designation));
    }

    /** The byte that a newly opened tty takes as its erase character. */
    public int eraseCharacter() {
        return guard.read(driver::eraseCharacter);
    }

    /** The character set of programs on this console; none means UTF-8. */
    public Optional<CodePage> codePage() {
        return guard.read(driver::codePage);
    }

    /** What a screen shows, which is its history while that is being browsed. */
    public Snapshot snapshot(int screen) {
        return guard.read(() -> driver.snapshot(checked(screen)));
    }

    /** Interprets a program's output, without any tty processing and even while it {@link #isHeld is held}. */
    public void write(int screen, byte[] bytes, int from, int to) {
        guard.run(() -> driver.write(checked(screen), bytes, from, to));
    }

    public void write(int screen, byte[] bytes) {
        write(screen, bytes, 0, bytes.length);
    }

    /** Whether the driver has stopped a screen's output, as under Scroll Lock. */
    public boolean isHeld(int screen) {
        return guard.read(() -> driver.isHeld(checked(screen)));
    }

    /** Blocks while a screen's output is held. */
    public void awaitOutput(int screen) throws InterruptedException {
        guard.await(() -> !driver.isHeld(checked(screen)));
    }

    /** Prints as the kernel does; a line feed also returns the carriage. */
    public void kernelMessage(String text) {
        guard.run(() -> driver.kernelMessage(encode(text.replace("\n", "\r\n"))));
    }

    /** Fills a screen from its top left corner with cells as they are in text memory. Surplus ones are dropped. */
    public void showCells(int screen, char[] cells) {
        guard.run(() -> driver.showCells(checked(screen), cells));
    }

    /** Sends one press, repeat or release as scan codes. */
    public void key(KeyEvent event) {
        guard.run(() -> repeat.send(event));
    }

    /** Presses a key, unless it is down already, and repeats it at the keyboard's own rate until its release. */
    public void hold(Key key) {
        guard.run(() -> repeat.hold(key));
    }

    /** Releases every key that is down, for when the keyboard focus is lost. */
    public void releaseKeys() {
        guard.run(() -> machine.keyboard().heldKeys().forEach(key -> repeat.send(new KeyEvent(key, false))));
    }

    /** Presses or releases a key by the driver's own number; false if the driver has no such number. */
    public boolean keyNumber(int number, boolean down) {
        return guard.change(() -> driver.keyNumber(number, down));
    }

    /** Whether the driver wants mouse events now, and makes selections of its own. */
    public boolean hasMouse() {
        return guard.read(driver::hasMouse);
    }

    public void mouse(MouseEvent event) {
        guard.run(() -> driver.mouse(event));
    }

    /** The driver's cut buffer, with line feeds. */
    public String selection() {
        return guard.read(driver::selection);
    }

    /** Sends text from elsewhere to the front screen's tty, as if it were typed. */
    public void paste(String text) {
        guard.run(() -> machine.input(
                driver.frontScreen(), encode(text.replace("\r\n", "\r").replace('\n', '\r'))));
    }

    /** The last few packets of the driver's mouse emulator, oldest first. */
    public List<byte[]> mousePackets() {
        return guard.read(driver::mousePackets);
    }

    public List<ToolHelp> tools() {
        return shell.help();
    }

    /** The words that could replace the last word of a command line, which may be empty. */
    public List<String> complete(String line) {
        return shell.complete(line, setup);
    }

    /** Runs one of the driver's tools, or {@code help}, as if on a screen's tty. It never starts a program. */
    public ToolResult run(int screen, String line) {
        return guard.change(() -> shell.run(line, checked(screen), setup));
    }

    /**
     * Issues ioctls on a screen's device, which is valid only during the call.
     *
     * @throws IoctlException ENXIO for a missing screen, ENOTTY if the interface is another driver's
     */
    public <D, R> R ioctl(Class<D> type, int screen, Requests<D, R> requests) throws IoctlException {
        guard.enter();
        try {
            Errno.ENXIO.when(screen < 0 || screen >= driver.screenCount());
            Object device = driver.device(screen);
            Errno.ENOTTY.when(!type.isInstance(device));
            return requests.on(type.cast(device));
        } finally {
            guard.leave();
        }
    }

    private int checked(int screen) {
        return Objects.checkIndex(screen, driver.screenCount());
    }

    private byte[] encode(String text) {
        Optional<CodePage> page = driver.codePage();
        return page.isPresent() ? page.get().encode(text) : text.getBytes(StandardCharsets.UTF_8);
    }
}
