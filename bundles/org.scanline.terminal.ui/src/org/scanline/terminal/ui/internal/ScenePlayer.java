package org.scanline.terminal.ui.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.scanline.console.Console;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.terminal.ui.internal.scene.Scene;
import org.scanline.terminal.ui.internal.scene.Stage;

/** Keeps a scene drawn on one screen. */
final class ScenePlayer {
    private final int screen;
    private Setup drawnSetup = Setup.DEFAULT;
    private Size drawnSize = Size.STANDARD;
    private AtomicBoolean wanted = new AtomicBoolean();
    private volatile CompletableFuture<?> playing = CompletableFuture.completedFuture(true);

    ScenePlayer(int screen) {
        this.screen = screen;
    }

    boolean isPlaying() {
        return !playing.isDone();
    }

    /** Draws the scene if {@code redraw} says so, or if the console has changed in a way that shows in it. */
    void follow(Console console, Optional<Scene> scene, boolean redraw) {
        boolean edited = console.setup() != drawnSetup
                && scene.filter(each -> !each.isLong()).isPresent();
        if (redraw || edited || !console.size(screen).equals(drawnSize)) {
            stop();
            scene.ifPresent(each -> play(console, each));
        }
        drawnSetup = console.setup();
        drawnSize = console.size(screen);
    }

    /** Waits for no more than the piece that is being written. */
    void stop() {
        wanted.set(false);
        playing.join();
    }

    private void play(Console console, Scene scene) {
        wanted = new AtomicBoolean(true);
        Stage stage = new Stage(console, screen, wanted::get);
        Stage.clear(console, screen);
        if (scene.isLong()) {
            playing = CompletableFuture.runAsync(() -> scene.draw(stage));
        } else {
            scene.draw(stage);
        }
    }
}
