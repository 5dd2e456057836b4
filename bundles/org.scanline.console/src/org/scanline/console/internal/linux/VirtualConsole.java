package org.scanline.console.internal.linux;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scanline.console.MouseEvent;
import org.scanline.console.Size;
import org.scanline.hardware.Tone;
import org.scanline.hardware.VideoMode;
import org.scanline.hardware.keyboard.Keyboard;
import org.scanline.hardware.keyboard.Led;
import org.scanline.keymap.linux.LinuxKeyState;
import org.scanline.keymap.linux.LinuxKeyState.Flag;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;
import org.scanline.terminal.linux.LinuxHost;
import org.scanline.terminal.linux.LinuxMode;
import org.scanline.terminal.linux.LinuxTerminal;

/** One virtual console: its terminal, its palette, its locks, and how far it is scrolled back. */
final class VirtualConsole implements LinuxHost {
    /** What all consoles share. */
    interface Shared {
        void reply(int console, byte[] bytes);

        void bell(Tone tone);

        void switchTo(int console);

        void switchToLast();

        Monitor monitor();
    }

    private static final List<Set<Led>> LAMPS =
            List.of(Set.of(), Set.of(Led.SCROLL), Set.of(Led.NUM), Set.of(Led.CAPS));
    private static final int MOUSE_OFFSET = 32;
    private static final int MOUSE_RELEASE = 3;

    private final int number;
    private final Shared shared;
    private final LinuxTerminal terminal;
    private final LinuxKeyState keys = new LinuxKeyState();
    private Palette defaultPalette = Palette.VGA;
    private Palette palette = Palette.VGA;
    private Optional<Set<Led>> forcedLamps = Optional.empty();
    private int rowsBack;

    VirtualConsole(int number, Size size, boolean monochrome, Shared shared) {
        this.number = number;
        this.shared = shared;
        terminal = new LinuxTerminal(size.columns(), size.rows(), monochrome, this);
    }

    LinuxTerminal terminal() {
        return terminal;
    }

    LinuxTerminal.View view() {
        return terminal.view(rowsBack);
    }

    void write(byte[] bytes, int from, int to) {
        rowsBack = 0;
        terminal.write(bytes, from, to);
    }

    void write(String ascii) {
        write(ascii.getBytes(StandardCharsets.US_ASCII), 0, ascii.length());
    }

    /** The keyboard's state, with the modes that the program has set. */
    LinuxKeyState keys() {
        keys.set(Flag.APPLICATION_CURSOR_KEYS, terminal.has(LinuxMode.APPLICATION_CURSOR_KEYS));
        keys.set(Flag.APPLICATION_KEYPAD, terminal.has(LinuxMode.APPLICATION_KEYPAD));
        keys.set(Flag.NEWLINE, terminal.has(LinuxMode.NEWLINE));
        keys.set(Flag.NO_REPEAT, !terminal.has(LinuxMode.KEY_REPEAT));
        return keys;
    }

    void light(Keyboard keyboard) {
        keyboard.setLeds(keys.has(Flag.NUM_LOCK), keys.has(Flag.CAPS_LOCK), keys.has(Flag.SCROLL_LOCK));
        forcedLamps.ifPresent(
                lit -> keyboard.setLeds(lit.contains(Led.NUM), lit.contains(Led.CAPS), lit.contains(Led.SCROLL)));
    }

    Palette palette() {
        return palette;
    }

    void setDefaultPalette(Palette newPalette) {
        defaultPalette = newPalette;
        resetPalette();
    }

    boolean isScrolledBack() {
        return rowsBack > 0;
    }

    /** Looks further back, or with a negative number less far. */
    void scrollBack(int halfScreens) {
        int rows = halfScreens * Math.max(1, terminal.screen().rows() / 2);
        rowsBack = Math.max(
                0, Math.min(rowsBack + rows, terminal.screen().history().size()));
    }

    void scrollToEnd() {
        rowsBack = 0;
    }

    /** Sends the program a press or release, if it has asked for that, in the form that gpm gives it. */
    void report(MouseEvent event, VideoMode mode) {
        boolean press = event.clicks() > 0;
        if (event.button() > 0
                && terminal.has(press ? LinuxMode.REPORT_MOUSE_PRESSES : LinuxMode.REPORT_MOUSE_RELEASES)) {
            reply(new byte[] {
                '\033',
                '[',
                'M',
                (byte) (MOUSE_OFFSET + (press ? event.button() - 1 : MOUSE_RELEASE)),
                position(event.x() / mode.cellPixels(), mode.columns()),
                position(event.y() / mode.cellHeight(), mode.rows())
            });
        }
    }

    private static byte position(int cell, int count) {
        return (byte) (MOUSE_OFFSET + 1 + Math.max(0, Math.min(cell, count - 1)));
    }

    @Override
    public void reply(byte[] bytes) {
        shared.reply(number, bytes);
    }

    @Override
    public void bell(int hertz, int millis) {
        shared.bell(new Tone(hertz, millis));
    }

    @Override
    public void setColour(int colour, int rgb) {
        palette = palette.with(TextColour.ofAnsi(colour), rgb);
    }

    @Override
    public void resetPalette() {
        palette = defaultPalette;
    }

    @Override
    public void setLamp(int lamp) {
        forcedLamps = Optional.of(LAMPS.get(lamp));
    }

    @Override
    public void resetKeyboard() {
        keys.unlock();
        forcedLamps = Optional.empty();
    }

    @Override
    public void switchTo(int console) {
        shared.switchTo(console);
    }

    @Override
    public void switchToPrevious() {
        shared.switchToLast();
    }

    @Override
    public void setBlankMinutes(int minutes) {
        shared.monitor().setBlankSeconds(minutes * 60);
    }

    @Override
    public void unblank() {
        shared.monitor().wake();
    }
}
