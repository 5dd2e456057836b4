package org.scanline.console.internal.syscons;

import java.util.List;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.syscons.MouseRequests;

/** Validates and performs the operations of CONS_MOUSECTL. */
record MouseDevice(Syscons sc, VirtualTerminal own) implements MouseRequests {
    private static final int HIGHEST_FIRST_GLYPH = 250;

    @Override
    public void show() throws IoctlException {
        Errno.EINVAL.when(mouse().isOn());
        mouse().setOn(true);
    }

    @Override
    public void hide() throws IoctlException {
        Errno.EINVAL.when(!mouse().isOn());
        mouse().setOn(false);
    }

    @Override
    public void moveTo(int x, int y) throws IoctlException {
        pointer().moveTo(own.layout(), x, y);
    }

    @Override
    public void moveBy(int dx, int dy) throws IoctlException {
        pointer()
                .moveTo(
                        own.layout(),
                        (long) pointer().x() + dx,
                        (long) pointer().y() + dy);
    }

    @Override
    public Info info() throws IoctlException {
        return new Info(pointer().x(), pointer().y(), mouse().buttons());
    }

    @Override
    public void setSignal(ConsoleProcess caller, int signal) throws IoctlException {
        pointer().setListener(caller, signal);
    }

    @Override
    public void action(int dx, int dy, int buttons) throws IoctlException {
        mouse().action(dx, dy, buttons);
    }

    @Override
    public void motion(int dx, int dy) throws IoctlException {
        mouse().motion(dx, dy);
    }

    @Override
    public void button(int button, int clicks) throws IoctlException {
        Mouse mouse = mouse();
        Errno.EINVAL.when(!List.of(Mouse.LEFT, Mouse.MIDDLE, Mouse.RIGHT).contains(button) || clicks < 0);
        mouse.button(button, clicks);
    }

    @Override
    public int pointerGlyph(int first) throws IoctlException {
        Mouse mouse = mouse();
        Errno.EINVAL.when(first > HIGHEST_FIRST_GLYPH);
        if (first >= 0) {
            mouse.setFirstGlyph(first);
        }
        return mouse.firstGlyph();
    }

    private Mouse mouse() throws IoctlException {
        Errno.ENOTTY.when(!sc.options.mouse());
        return sc.mouse;
    }

    private MousePointer pointer() throws IoctlException {
        mouse();
        return own.pointer();
    }
}
