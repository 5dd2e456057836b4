package org.scanline.console.internal;

import java.util.List;
import java.util.Optional;
import org.scanline.console.Console;
import org.scanline.console.GlyphOrigin;
import org.scanline.console.MouseEvent;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.tool.Tool;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.KeyEvent;

/**
 * A driver that has been powered on. {@link Console} documents the calls, makes them one at a time, and passes only
 * screens that exist; they need not be open.
 */
public interface RunningDriver {
    int screenCount();

    int frontScreen();

    void open(int screen);

    void close(int screen);

    void switchTo(int screen);

    Size size(int screen);

    String deviceName(int screen);

    String terminalName();

    default GlyphOrigin originOf(int slot) {
        return new GlyphOrigin(Setting.FONT, slot);
    }

    /** What has to follow {@code ESC ( B} for text to show as it did at power-on. */
    default byte[] designation() {
        return new byte[0];
    }

    default int eraseCharacter() {
        return 0x7F;
    }

    Optional<CodePage> codePage();

    void write(int screen, byte[] bytes, int from, int to);

    void kernelMessage(byte[] bytes);

    boolean isHeld(int screen);

    void showCells(int screen, char[] cells);

    Snapshot snapshot(int screen);

    /** Brings the adapter up to date. Output need not touch it, which keeps a flood of output cheap. */
    void refresh();

    /** Loads what is not the same object as in the last setup. False, with nothing changed, asks for a new console. */
    boolean update(Setup next);

    void key(KeyEvent event);

    boolean keyNumber(int number, boolean down);

    default boolean hasMouse() {
        return false;
    }

    default void mouse(MouseEvent event) {}

    default String selection() {
        return "";
    }

    default List<byte[]> mousePackets() {
        return List.of();
    }

    List<Tool> tools();

    /** The object that implements the driver's exported ioctl interfaces for one screen. */
    default Object device(int screen) {
        return this;
    }
}
