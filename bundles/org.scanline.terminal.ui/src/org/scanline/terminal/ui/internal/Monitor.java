package org.scanline.terminal.ui.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.scanline.hardware.Area;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.ColourFilter;
import org.scanline.hardware.Frame;
import org.scanline.hardware.Rasteriser;
import org.scanline.ui.live.LiveConsole;

/** Keeps a canvas showing what the live console's adapter shows. */
final class Monitor {
    /** Blinking stops this long after the last change, so that an idle workbench does not wake at all. */
    private static final long BLINKING_MILLIS = 10_000;

    private final LiveConsole live;
    private final ScreenCanvas canvas;
    private final Rasteriser rasteriser = new Rasteriser();
    private final Runnable blink = this::render;
    private long lastChange;

    Monitor(LiveConsole live, ScreenCanvas canvas) {
        this.live = live;
        this.canvas = canvas;
    }

    /** Blinking starts afresh, which keeps the cursor in sight while the user types. */
    void follow() {
        lastChange = now();
        render();
    }

    /** The picture at the adapter's own resolution, with all that blinks showing. */
    ImageData screenshot() {
        Rasteriser still = new Rasteriser();
        live.console().inspect((adapter, keyboard) -> still.render(adapter, BlinkPhase.ON, live.colourFilter()));
        Frame frame = still.frame();
        ImageData picture = new ImageData(frame.width(), frame.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        picture.setPixels(0, 0, frame.pixels().length, frame.pixels(), 0);
        return picture;
    }

    private void render() {
        Control control = canvas.control();
        if (control.isDisposed()) {
            return;
        }
        long age = now() - lastChange;
        boolean blinking = age < BLINKING_MILLIS && control.isVisible();
        ColourFilter filter = live.colourFilter();
        List<Area> changed = live.console().inspect((adapter, keyboard) -> {
            int step = BlinkPhase.stepMillis(adapter.type());
            control.getDisplay().timerExec(blinking && adapter.isAnimated() ? step - (int) (age % step) : -1, blink);
            return rasteriser.render(adapter, blinking ? BlinkPhase.at(age, adapter.type()) : BlinkPhase.ON, filter);
        });
        canvas.show(rasteriser.frame(), changed);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
