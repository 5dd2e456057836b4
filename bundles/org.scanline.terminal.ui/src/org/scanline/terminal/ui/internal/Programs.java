package org.scanline.terminal.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.scanline.console.Console;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.ScreenMap;
import org.scanline.terminal.ui.internal.scene.Greeting;
import org.scanline.terminal.ui.internal.scene.Scene;
import org.scanline.terminal.ui.internal.scene.Stage;
import org.scanline.terminal.ui.internal.shell.Launcher;
import org.scanline.terminal.ui.internal.shell.Session;
import org.scanline.terminal.ui.internal.shell.TerminalType;
import org.scanline.ui.live.LiveConsole;

/**
 * Decides what runs on each virtual screen: a shell, started on first use, or on the first screen a scene.
 *
 * <p>A running shell cannot be told of another terminal type or character set, so each has shells of its own, which wait
 * unseen while another is shown. A screen is drawn again from its shell's transcript whenever the console is replaced.
 */
final class Programs implements Session.Owner {
    private static final int SCENE_SCREEN = 0;

    private record Seat(String driver, Optional<CodePage> codePage, int screen) {}

    /** All that decides which glyphs a given output leaves in the cells. */
    private record Backdrop(
            Console console, Optional<CodePage> codePage, Optional<ScreenMap> map, Optional<Path> subject) {}

    /** Fair, so that a flood of output cannot keep the UI thread out. Never taken while the console is locked. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Condition mayWrite = lock.newCondition();
    private final Map<Seat, Session> sessions = new ConcurrentHashMap<>();
    private final Map<Integer, Session> shown = new ConcurrentHashMap<>();
    private final LiveConsole live;
    private final Launcher launcher;
    private final Consumer<String> onFailure;
    private final ScenePlayer player = new ScenePlayer(SCENE_SCREEN);
    private Backdrop backdrop;
    private Optional<Scene> scene = Optional.empty();
    private boolean sceneChanged = true;
    private volatile boolean replaying;

    /** {@code onFailure} is told, on any thread, why a shell could not be started. */
    Programs(LiveConsole live, Launcher launcher, Consumer<String> onFailure) {
        this.live = live;
        this.launcher = launcher;
        this.onFailure = onFailure;
        backdrop = backdrop();
    }

    Optional<Scene> scene() {
        return scene;
    }

    /** Shows a scene, or with none the shell. */
    void show(Optional<Scene> newScene) {
        scene = newScene;
        sceneChanged = true;
        sessions.values().removeIf(Session::isOver);
        live.console().switchTo(SCENE_SCREEN);
        follow();
    }

    /** Whether the console is only being told old output, whose bells and questions are past. */
    boolean isReplaying() {
        return replaying || player.isPlaying();
    }

    boolean hasShell(int screen) {
        return shown.containsKey(screen);
    }

    /** Takes the console's bytes for a program, on any thread. A key starts a new shell after the last has ended. */
    void send(int screen, byte[] bytes) {
        Session session = shown.get(screen);
        if (session == null || replaying) {
            return;
        }
        if (session.isOver()) {
            sessions.values().remove(session);
        } else {
            session.send(bytes);
        }
    }

    void restartShell() {
        Session session = sessions.remove(seat(live.console().frontScreen()));
        if (session != null) {
            session.close();
        }
        follow();
    }

    /** Catches up with the live console. */
    void follow() {
        lock.lock();
        try {
            Backdrop latest = backdrop();
            boolean redraw = !latest.equals(backdrop);
            if (latest.console() != backdrop.console()) {
                shown.clear();
            }
            backdrop = latest;
            player.follow(latest.console(), scene, redraw || sceneChanged);
            for (int screen = 0; screen < latest.console().screenCount(); screen++) {
                if (screen == SCENE_SCREEN && scene.isPresent()) {
                    shown.remove(screen);
                } else {
                    followShell(screen, redraw || sceneChanged && screen == SCENE_SCREEN);
                }
            }
            sceneChanged = false;
            mayWrite.signalAll();
        } finally {
            lock.unlock();
        }
    }

    void close() {
        lock.lock();
        try {
            player.stop();
            sessions.values().forEach(Session::close);
            sessions.clear();
            shown.clear();
            mayWrite.signalAll();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void output(Session session, byte[] bytes, int count) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            while (screenOf(session).filter(backdrop.console()::isHeld).isPresent()) {
                mayWrite.await();
            }
            session.remember(bytes, count);
            screenOf(session).ifPresent(screen -> backdrop.console().write(screen, bytes, 0, count));
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void failed(String reason) {
        onFailure.accept(reason);
    }

    private void followShell(int screen, boolean redraw) {
        Console console = backdrop.console();
        Seat seat = seat(screen);
        if (screen == console.frontScreen()) {
            sessions.computeIfAbsent(seat, vacant -> start(console, screen));
        }
        Session session = sessions.get(seat);
        if (session == null) {
            shown.remove(screen);
            return;
        }
        if (shown.put(screen, session) != session || redraw) {
            replay(console, screen, session);
        }
        session.resize(console.size(screen));
    }

    private Session start(Console console, int screen) {
        TerminalType type = new TerminalType(console.terminalName(), console.codePage(), console.eraseCharacter());
        return new Session(launcher, type, console.size(screen), this);
    }

    private void replay(Console console, int screen, Session session) {
        replaying = true;
        try {

            Stage.clear(console, screen);
            if (screen == SCENE_SCREEN && Preferences.greets()) {
                Greeting.draw(new Stage(console, screen, () -> true));
            }
            console.write(screen, session.transcript());
        } finally {
            replaying = false;
        }
    }

    private Optional<Integer> screenOf(Session session) {
        return shown.entrySet().stream()
                .filter(entry -> entry.getValue() == session)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Seat seat(int screen) {
        return new Seat(backdrop.console().setup().configuration().driver(), backdrop.codePage(), screen);
    }

    private Backdrop backdrop() {
        Console console = live.console();
        return new Backdrop(console, console.codePage(), console.setup().screenMap(), live.subject());
    }
}
