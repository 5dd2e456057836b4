package org.scanline.console.syscons;

import org.scanline.console.ConsoleProcess;
import org.scanline.console.IoctlException;

/** The operations of CONS_MOUSECTL. Positions are in pixels of cells 8 wide; buttons are the bits 1, 2 and 4. */
public interface MouseRequests {
    /** The answer to MOUSE_GETINFO. */
    record Info(int x, int y, int buttons) {}

    /** MOUSE_SHOW. */
    void show() throws IoctlException;

    /** MOUSE_HIDE. */
    void hide() throws IoctlException;

    /** MOUSE_MOVEABS. */
    void moveTo(int x, int y) throws IoctlException;

    /** MOUSE_MOVEREL. */
    void moveBy(int dx, int dy) throws IoctlException;

    /** MOUSE_GETINFO. */
    Info info() throws IoctlException;

    /** MOUSE_MODE: has events signalled to the caller in place of cut and paste; an invalid signal cancels that. */
    void setSignal(ConsoleProcess caller, int signal) throws IoctlException;

    /** MOUSE_ACTION, the older report of motion and all buttons. */
    void action(int dx, int dy, int buttons) throws IoctlException;

    /** MOUSE_MOTION_EVENT. */
    void motion(int dx, int dy) throws IoctlException;

    /** MOUSE_BUTTON_EVENT, with the click count, or 0 for a release. */
    void button(int button, int clicks) throws IoctlException;

    /** MOUSE_MOUSECHAR: sets the first of the pointer's four glyphs, unless negative, and returns it. */
    int pointerGlyph(int first) throws IoctlException;
}
