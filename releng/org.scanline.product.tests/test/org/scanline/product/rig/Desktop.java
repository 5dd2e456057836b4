package org.scanline.product.rig;

import java.awt.Point;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An X server of its own for each test, with a window manager. A failed test leaves a screenshot in target. */
public final class Desktop implements BeforeEachCallback, AfterEachCallback {
    private final Deque<Process> started = new ArrayDeque<>();
    private Path folder;
    private String display;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        open(context.getRequiredTestMethod().getName());
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        if (context.getExecutionException().isPresent()) {
            screen().save(folder.resolve("failure.png"));
        }
        close();
    }

    public void open(String name) throws IOException {
        folder = Files.createTempDirectory(
                Files.createDirectories(Path.of("target/desktops").toAbsolutePath()), name);
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1600x900x24", "-noreset", "-fbdir", folder + "/")
                .redirectError(Redirect.DISCARD)
                .start();
        started.push(server);
        display = ":" + server.inputReader().readLine();
        start(new ProcessBuilder("openbox"));
    }

    /** Ends everything that was started here. */
    public void close() throws InterruptedException {
        for (Process process : started) {
            List<ProcessHandle> children = process.descendants().toList();
            children.forEach(ProcessHandle::destroyForcibly);
            process.destroy();
            process.waitFor();
        }
    }

    public Process start(ProcessBuilder program) throws IOException {
        Process process = onDisplay(program)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(folder.resolve("output.txt").toFile()))
                .start();
        started.push(process);
        return process;
    }

    public Picture screen() throws IOException {
        return Picture.ofXwd(frameBuffer());
    }

    /** The server's own memory, as a file that ends with the pixels. */
    public Path frameBuffer() {
        return folder.resolve("Xvfb_screen0");
    }

    /** Waits for these pixels on black, in whatever colour the console's palette gives them. */
    public void await(String what, Picture part) throws Exception {
        Patience.forValue(what, () -> screen().ink().find(part.ink()));
    }

    /** Waits until the window that has the keyboard has these words in its title. */
    public void awaitWindow(String title) throws Exception {
        Patience.until("the window " + title, () -> activeTitle().contains(title));
    }

    public String activeTitle() throws IOException {
        Process query = xdotool("getactivewindow", "getwindowname").start();
        return new String(query.getInputStream().readAllBytes());
    }

    public void fillScreenWithWindow() throws Exception {
        User.succeed(xdotool("getactivewindow", "windowmove", "0", "0", "windowsize", "1598", "875"));
    }

    /** Sets the server's keyboard layout, such as {@code de}. */
    public void setLayout(String layout) throws Exception {
        User.succeed(onDisplay(new ProcessBuilder("setxkbmap", layout)));
    }

    public void click(Point point) throws Exception {
        User.succeed(xdotool("mousemove", String.valueOf(point.x), String.valueOf(point.y), "click", "1"));
    }

    /** Presses keys by their X names, such as {@code ctrl+z}. */
    public void press(String... keys) throws Exception {
        for (String key : keys) {
            User.succeed(xdotool("key", key, "sleep", "0.1"));
        }
    }

    public void type(String text) throws Exception {
        User.succeed(xdotool("type", "--delay", "40", text));
    }

    public ProcessBuilder xdotool(String... words) {
        return onDisplay(new ProcessBuilder(
                Stream.concat(Stream.of("xdotool"), Stream.of(words)).toList()));
    }

    private ProcessBuilder onDisplay(ProcessBuilder program) {
        program.environment().putAll(Map.of("DISPLAY", display, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1"));
        return program;
    }
}
