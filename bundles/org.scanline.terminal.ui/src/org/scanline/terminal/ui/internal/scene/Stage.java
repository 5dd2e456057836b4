package org.scanline.terminal.ui.internal.scene;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.scanline.console.Console;
import org.scanline.console.Size;
import org.scanline.formats.CodePage;

/** A screen that a scene draws on. It uses only sequences that every driver knows. */
public final class Stage {
    static final String PLAIN = "\033[m";
    private static final byte CANCEL = 0x18;

    /**
     * Undoes what a program may have left: half a sequence, a character set, margins, insert mode, a hidden cursor. A
     * driver that lacks one of them prints a few characters, which the last two sequences erase. A full reset would also
     * undo the user's own settings.
     */
    private static final String CLEAR = "\033[r\033[4l\033[?25h" + PLAIN + "\033[H\033[J";

    private final Console console;
    private final int screen;
    private final Size size;
    private final Optional<CodePage> page;
    private final BooleanSupplier wanted;

    /** A long scene stops once {@code wanted} says no. */
    public Stage(Console console, int screen, BooleanSupplier wanted) {
        this.console = console;
        this.screen = screen;
        this.wanted = wanted;
        size = console.size(screen);
        page = console.codePage();
    }

    public static void clear(Console console, int screen) {
        console.write(screen, new byte[] {CANCEL});
        console.resetCharacterSets(screen);
        console.write(screen, CLEAR.getBytes(StandardCharsets.US_ASCII));
    }

    Console console() {
        return console;
    }

    Size size() {
        return size;
    }

    Optional<CodePage> codePage() {
        return page;
    }

    boolean isWanted() {
        return wanted.getAsBoolean();
    }

    boolean canShow(String text) {
        return page.isEmpty() || text.codePoints().allMatch(each -> page.get().code(each) != CodePage.NONE);
    }

    void write(byte[] bytes) {
        console.write(screen, bytes);
    }

    void showCells(char[] cells) {
        console.showCells(screen, cells);
    }

    /** Prints the lines that fit, each cut short of the last column, where some drivers would wrap. */
    void print(List<String> lines) {
        String text =
                lines.stream().limit(size.rows() - 1L).map(this::cut).collect(Collectors.joining("\r\n", "", "\r\n"));
        write(page.isPresent() ? page.get().encode(text) : text.getBytes(StandardCharsets.UTF_8));
    }

    /** Some kernels print on whichever screen is in front, which must not be a shell's. */
    void printAsKernel(List<String> lines) {
        if (console.frontScreen() == screen) {
            lines.forEach(line -> console.kernelMessage(cut(line) + "\n"));
        } else {
            print(lines);
        }
    }

    private String cut(String line) {
        StringBuilder kept = new StringBuilder();
        int columns = 0;
        boolean inSequence = false;
        for (char next : line.toCharArray()) {
            inSequence |= next == '\033';
            if (inSequence || ++columns < size.columns()) {
                kept.append(next);
            }
            inSequence &= next != 'm';
        }
        return kept.toString();
    }
}
