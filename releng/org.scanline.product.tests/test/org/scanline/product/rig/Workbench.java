package org.scanline.product.rig;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A running workbench, known only by its window and its workspace folder. */
public record Workbench(Desktop desktop, Process process, Path workspace) {
    /** Nothing in the window but the Console Preview has so much black, and it fits beside the mouse arrow. */
    private static final Picture EMPTY_CONSOLE = Picture.black(340, 100);

    private static final Point FILE_MENU = new Point(20, 32);
    private static final int REACTION_MILLIS = 1000;

    public static Workbench ofScanline(Desktop desktop, User user, Path script) throws Exception {
        Process process = desktop.start(user.program(script));
        desktop.awaitWindow("Scanline");
        return new Workbench(desktop, process, user.home().resolve(".local/share/scanline/workspace"));
    }

    public static Workbench ofIde(Desktop desktop, User user, Installation ide) throws Exception {
        Path workspace = user.home().resolve("plain-workspace");
        Process process =
                desktop.start(ide.platform(user, "-data", workspace, "-perspective", "org.scanline.ui.perspective"));
        desktop.awaitWindow("plain-workspace");
        desktop.fillScreenWithWindow();
        return new Workbench(desktop, process, workspace);
    }

    /** Returns the top left corner of the empty part of the console's screen. */
    public Point awaitPreview() throws Exception {
        // So is a window that has not been painted yet, but that begins further left.
        return Patience.forValue("the preview", () -> {
            Picture screen = desktop.screen();
            return screen.find(EMPTY_CONSOLE).filter(corner -> corner.x > screen.width() / 3);
        });
    }

    /** A second start hands its file to the running workbench, and ends when that has taken it. */
    public void activate(User user, Path script, Path file) throws Exception {
        desktop.start(user.program(script, file)).waitFor();
        desktop.awaitWindow(file.getFileName().toString());
    }

    /** Uses File > Exit. */
    public void exit() throws Exception {
        desktop.click(FILE_MENU);
        desktop.press("Up", "Return");
        Patience.until("the exit", () -> !process.isAlive());
    }

    /** Uses the IDE's File > Open File. */
    public void open(Path file) throws Exception {
        awaitPreview();
        desktop.click(FILE_MENU);
        desktop.press("Down", "Down", "Return");
        desktop.awaitWindow("Open File");
        // GTK loses keys while it shows the field for a name, and ignores Open until it has looked at the name.
        desktop.press("ctrl+l");
        Thread.sleep(REACTION_MILLIS);
        desktop.type(file.toString());
        Patience.until("the dialog to close", () -> {
            desktop.press("alt+o");
            Thread.sleep(REACTION_MILLIS);
            return !desktop.activeTitle().contains("Open File");
        });
        desktop.awaitWindow(file.getFileName().toString());
    }

    /** Types a command into the shell of the Console Preview, once that has printed its prompt. */
    public void enterInPreview(String command) throws Exception {
        Patience.until("the shell", () -> process.descendants().anyMatch(Workbench::isInteractiveShell));
        Point corner = awaitPreview();
        corner.translate(EMPTY_CONSOLE.width() / 2, EMPTY_CONSOLE.height() / 2);
        desktop.click(corner);
        desktop.type(command + "\n");
    }

    /** Asks again until the answer shows in its exact colours, because a newly opened file restarts the shell. */
    public void askUntilAnswered(String command, Picture answer) throws Exception {
        Patience.until("the answer to " + command, () -> {
            enterInPreview("clear; " + command);
            Thread.sleep(REACTION_MILLIS);
            return desktop.screen().find(answer).isPresent();
        });
    }

    public Path sampleFile(String suffix) throws IOException {
        try (Stream<Path> files = Files.list(workspace.resolve("Sample"))) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .findFirst()
                    .orElseThrow();
        }
    }

    public void assertNothingLogged() throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    private static boolean isInteractiveShell(ProcessHandle child) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + child.pid() + "/fd/0"))
                    .startsWith("/dev/pts");
        } catch (IOException ended) {
            return false;
        }
    }
}
