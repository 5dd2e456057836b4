package org.scanline.ui.live;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.scanline.console.ConsoleListener;
import org.scanline.console.Size;
import org.scanline.hardware.Tone;

/** Passes on what a console sends to listeners that outlive it. */
final class Relay implements ConsoleListener {
    private final List<ConsoleListener> listeners = new CopyOnWriteArrayList<>();

    void add(Widget owner, ConsoleListener listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    @Override
    public void input(int screen, byte[] bytes) {
        listeners.forEach(listener -> listener.input(screen, bytes));
    }

    @Override
    public void resized(int screen, Size size) {
        listeners.forEach(listener -> listener.resized(screen, size));
    }

    @Override
    public void bell(Tone tone) {
        listeners.forEach(listener -> listener.bell(tone));
    }

    @Override
    public void notice(String message) {
        listeners.forEach(listener -> listener.notice(message));
    }
}
