package org.scanline.terminal.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Menus;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@DisabledOnOs(OS.WINDOWS)
class ShellTest extends PreviewFixture {
    @ParameterizedTest
    @CsvSource({"syscons, cons25", "pcvt, pcvt25-color", "linux, linux"})
    void theShellKnowsItsTerminalAndRunsLessAndVim(String driver, String terminal) throws IOException {
        useDriver(driver);
        await("the greeting", text -> text.contains("TERM=" + terminal));
        run("echo $TERM $(stty size) $(tput colors)");
        awaitLine(terminal + " 25 80 8");
        Path file = Files.write(
                folder.resolve("lines"),
                IntStream.rangeClosed(1, 99)
                        .mapToObj(number -> "line " + number)
                        .toList());

        assumeTrue(isInstalled("less"));
        run("less " + file);
        await("the first page", text -> text.startsWith("line 1\n"));
        Keys.press(canvas, SWT.PAGE_DOWN);
        Keys.press(canvas, SWT.ARROW_UP);
        await("a line less than a page further", text -> text.startsWith(lines(24, 47)));
        Keys.type(canvas, "q");

        assumeTrue(isInstalled("vim"));
        run("vim -N -n -u NONE -i NONE " + file);
        await("the file", text -> text.startsWith(lines(1, 24)));
        Keys.press(canvas, SWT.ARROW_DOWN);
        Keys.type(canvas, "3ddAxy\b");
        await("the edit", text -> text.startsWith("line 1\nline 5x\n" + lines(6, 27)));
        Keys.press(canvas, SWT.CTRL | 'c');
        await("normal mode", text -> !text.contains("INSERT"));
        Keys.type(canvas, ":wq\n");
        awaitPrompt();
        assertEquals("line 5x", Files.readAllLines(file).get(1));
    }

    @Test
    void anotherSizeReachesTheRunningShell() {
        run("kept=yes");
        choose("Size", "80x50");
        Button reset = Widgets.withText(Parts.shell(), Button.class, "Reset");
        run("echo $kept $(stty size)");
        awaitLine("yes 50 80");
        Mouse.click(reset);
        Wait.until("the size is the file's again", () -> !reset.getVisible());
        run("echo $kept $(stty size)");
        awaitLine("yes 25 80");
    }

    @Test
    void ctrlCEndsAFlood() {
        run("yes");
        await("the flood", text -> text.startsWith("y\ny\n"));
        Keys.press(canvas, SWT.CTRL | 'c');
        run("echo calm");
        awaitLine("calm");
    }

    @Test
    void eachScreenHasAShellOfItsOwn() {
        run("where=first");
        Keys.type(Widgets.named("Virtual screens"), "2");
        Wait.until("the second is in front", () -> live.console().frontScreen() == 1);
        run("echo x${where}x");
        awaitLine("xx");
        Menus.choose("Console", "Send Key", "Alt+Function Key", "Alt+F1");
        run("echo x${where}x");
        awaitLine("xfirstx");
    }

    @Test
    void theShellAndItsChildrenEndWithTheView() {
        run("sleep 600 & echo pids $$ $!");
        Pattern pids = Pattern.compile("(?m)^pids (\\d+) (\\d+)");
        await("the numbers", text -> pids.matcher(text).find());
        MatchResult found = pids.matcher(screen()).results().findFirst().orElseThrow();
        List<ProcessHandle> processes = Stream.of(found.group(1), found.group(2))
                .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
                .toList();
        closePreview();
        // A process that has ended has no command, even while nobody has collected its status.
        Wait.until(
                "both have ended",
                () -> processes.stream().allMatch(each -> each.info().command().isEmpty()));
    }

    @Test
    void aKeyStartsANewShellAfterTheLastHasEnded() {
        run("exit 3");
        await("the status", text -> text.contains("Ended with status 3"));
        Keys.type(canvas, " ");
        run("echo again");
        awaitLine("again");
    }

    @Test
    void withoutAShellTheViewSaysWhyAndShowsAScene() {
        reopen(folder.resolve("missing").toString());
        Wait.until("the reason shows", () -> Widgets.shows(Parts.shell(), "missing is not a program"));
        Widgets.withText(Parts.shell(), Combo.class, "Prose");
        choose("Show", "Colour chart");
        await("the chart", text -> text.contains("bold magenta"));
    }

    @Test
    void textGoesToTheClipboardAndBack() {
        run("clear; echo echo pasted");
        await("the output", text -> text.startsWith("echo pasted\n"));
        Point size = canvas.getSize();
        Mouse.drag(canvas, new Point(0, 0), new Point(size.x - 1, 0));
        Keys.press(canvas, SWT.CTRL | SWT.SHIFT | 'c');
        awaitPrompt();
        Keys.press(canvas, SWT.CTRL | SWT.SHIFT | 'v');
        await("the paste", text -> text.contains(PROMPT + "echo pasted"));
        Keys.type(canvas, "\n");
        awaitLine("pasted");
    }

    @Test
    void scrollLockBrowsesTheHistoryAndHoldsTheOutput() {
        run("seq 60");
        awaitLine("60");
        awaitPrompt();
        Keys.press(canvas, SWT.SCROLL_LOCK);
        Keys.press(canvas, SWT.PAGE_UP);
        awaitLine("20");
        assertTrue(live.console().isHeld(0));
        Keys.press(canvas, SWT.SCROLL_LOCK);
        run("echo flowing");
        awaitLine("flowing");
    }

    @Test
    void theDriversOwnMouseSelectsAndPastes() {
        run("clear; echo picked");
        await("the output", text -> text.startsWith("picked\n"));
        awaitPrompt();
        live.console().run(0, "vidcontrol -m on");
        Mouse.drag(canvas, new Point(0, 0), new Point(canvas.getSize().x / 2, 0));
        assertEquals("picked", live.console().selection().strip());
        Mouse.drag(canvas, 2, SWT.NONE, new Point(0, 0));
        await("the paste", text -> text.contains(PROMPT + "picked"));
    }

    @Test
    void theMenuSendsTheKeysThatADesktopKeeps() {
        Menus.choose("Console", "Send Key", "Caps Lock");
        Widgets.named("Lamps: Num off, Caps on, Scroll off");
        Menus.choose("Console", "Send Key", "Caps Lock");
        Menus.choose("Console", "Send Key", "Ctrl+Alt+Delete");
        Wait.until("the reboot is reported", () -> Widgets.shows(Parts.shell(), "reboot"));
        run("echo alive");
        awaitLine("alive");
    }

    private static String lines(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "line " + number + "\n")
                .collect(Collectors.joining());
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(":")).anyMatch(each -> Files.isExecutable(Path.of(each, program)));
    }
}
