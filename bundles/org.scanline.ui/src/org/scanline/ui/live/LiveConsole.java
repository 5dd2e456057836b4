package org.scanline.ui.live;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.scanline.console.Console;
import org.scanline.console.ConsoleListener;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.formats.FormatException;
import org.scanline.hardware.ColourFilter;
import org.scanline.ui.Signal;
import org.scanline.ui.Subscription;

/**
 * The one console that shows the active document, unsaved edits included. Call it on the UI thread; the {@link Console}
 * itself may be used on any.
 */
public final class LiveConsole {
    private static @Nullable LiveConsole instance;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Signal changed = new Signal();
    private final Relay relay = new Relay();
    private final Pacer pacer = new Pacer(display, this::announce);
    private final Follower follower = new Follower(this::powerOn, this::show);

    /** Goes by way of the queue of runnables so that a waiting key release is seen before a repeat is made. */
    private final Runnable tick = () -> display.asyncExec(() -> console().tick());

    private Showing showing = follower.initial();
    private ColourFilter colourFilter = ColourFilter.NONE;
    private Optional<Point> pointed = Optional.empty();
    private Optional<PaletteTrial> trial = Optional.empty();

    private LiveConsole() {}

    public static LiveConsole get() {
        LiveConsole live = instance;
        if (live == null) {
            live = new LiveConsole();
            instance = live;
            live.follower.start();
        }
        return live;
    }

    /** The console of the moment. Do not keep it: another driver, adapter or size makes a new one. */
    public Console console() {
        return showing.console();
    }

    /** The file that describes the console: a configuration, or a file that is shown by itself. */
    public Optional<Path> subject() {
        return showing.subject();
    }

    /** Why the console is not, or not quite, what the documents ask for. */
    public Optional<String> problem() {
        return showing.problem();
    }

    /** Hears on the UI thread, at most once for each frame, that anything here or in the console may have changed. */
    public Subscription onChange(Runnable listener) {
        return changed.subscribe(listener);
    }

    /** Hears what this console and its successors send, until the widget is disposed of. */
    public void listen(Widget owner, ConsoleListener listener) {
        relay.add(owner, listener);
    }

    /** Tries the subject with another {@link Setting#DRIVER}, {@link Setting#ADAPTER} or {@link Setting#SIZE}. No file changes. */
    public void override(String key, String value) {
        follower.changeOverrides(overrides -> overrides.with(key, value));
    }

    public boolean isOverridden() {
        return showing.overridden();
    }

    public void clearOverrides() {
        follower.changeOverrides(overrides -> Overrides.NONE);
    }

    /** Powers the console off and on, which undoes what tools and programs have set. */
    public void restart() {
        follower.restart();
    }

    /** The file that the console takes its palette from. */
    public Optional<Path> paletteFile() {
        return PaletteTrial.paletteFile(console().setup(), subject());
    }

    public Optional<PaletteTrial> paletteTrial() {
        return trial;
    }

    /** Shows colours that are in no file, or with none the console's own again. */
    public void tryPalette(Optional<PaletteTrial> newTrial) {
        trial = newTrial;
        follower.tryPalette(newTrial);
    }

    public ColourFilter colourFilter() {
        return colourFilter;
    }

    /** Changes how the preview shows colours, and nothing in the console. {@link ColourFilter#NONE} ends that. */
    public void setColourFilter(ColourFilter filter) {
        colourFilter = filter;
        pacer.request();
    }

    /** The cell under the mouse in the preview, as it is now. */
    public Optional<ShownCell> pointedCell() {
        return pointed.flatMap(place -> ShownCell.of(console(), place.y, place.x));
    }

    public void pointAt(int row, int column) {
        point(Optional.of(new Point(column, row)));
    }

    public void pointAway() {
        point(Optional.empty());
    }

    /** Opens the font that a cell is drawn with, at its glyph. */
    public void revealGlyph(ShownCell cell) {
        int height = console().inspect((adapter, keyboard) -> adapter.mode().cellHeight());
        if (!showing.revealGlyph(cell.slot(), height)) {
            relay.notice("This glyph is from the built-in font. Create a font with File > New to edit it.");
        }
    }

    private void point(Optional<Point> place) {
        if (!place.equals(pointed)) {
            pointed = place;
            pacer.request();
        }
    }

    private Console powerOn(Setup setup) throws FormatException {
        Console console = Console.powerOn(setup, relay, LiveConsole::now);
        // As with a getty on each: some drivers switch only to screens that are open.
        IntStream.range(1, console.screenCount()).forEach(console::open);
        console.onChange(pacer::request);
        return console;
    }

    private void show(Showing latest) {
        showing = latest;
        pacer.runNow();
    }

    private void announce() {
        changed.fire();
        OptionalLong deadline = console().nextDeadline();
        long wait = deadline.isPresent() ? Math.max(1, deadline.getAsLong() - now()) : -1;
        display.timerExec((int) Math.min(Integer.MAX_VALUE, wait), tick);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
