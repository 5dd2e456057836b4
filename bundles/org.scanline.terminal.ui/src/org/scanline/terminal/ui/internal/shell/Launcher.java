package org.scanline.terminal.ui.internal.shell;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.scanline.console.Size;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;

/** Starts a program on a new pty. This can take a second or two. */
public final class Launcher {
    /** The variables by which programs would take the preview for the terminal that started the workbench. */
    private static final Pattern INHERITED_TERMINAL = Pattern.compile(
            "COLORTERM|COLUMNS|LINES|TERMCAP|TERM_.*|TMUX.*|STY|WINDOWID|(VTE|KONSOLE|KITTY|ITERM|XTERM)_.*|LS_COLORS");

    /** A real console's tty is set up for its Backspace key and its character set. */
    private static final String PREPARE_TTY = "stty erase \"$1\"; stty \"$2\" 2>/dev/null; shift 2; exec \"$@\"";

    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final Path cache;
    private final Supplier<String> program;

    /**
     * Makes a launcher.
     *
     * @param cache a folder for terminfo entries and locales
     * @param program gives the program to run; if that is blank, the user's shell is run
     */
    public Launcher(Path cache, Supplier<String> program) {
        this.cache = cache;
        this.program = program;
    }

    PtyProcess start(TerminalType type, Size size) throws IOException {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.keySet().removeIf(INHERITED_TERMINAL.asMatchPredicate());
        environment.put("TERM", type.name());
        // Editors choose colours that suit a dark screen by this.
        environment.put("COLORFGBG", "7;0");
        List<String> shell = shell();
        try {
            List<String> command = new ArrayList<>(WINDOWS ? List.of() : prepare(type, environment));
            command.addAll(shell);
            return new PtyProcessBuilder(command.toArray(String[]::new))
                    .setEnvironment(environment)
                    .setDirectory(System.getProperty("user.home"))
                    .setInitialColumns(size.columns())
                    .setInitialRows(size.rows())
                    .setRedirectErrorStream(true)
                    .start();
        } catch (FormatException | RuntimeException | LinkageError e) {
            // pty4j reports a native library that it cannot unpack or load in unchecked ways.
            throw new IOException(Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
        }
    }

    /** The program and its arguments, which no shell interprets. */
    private List<String> shell() throws IOException {
        String chosen = program.get().strip();
        if (chosen.isEmpty()) {
            String usual = System.getenv().getOrDefault(WINDOWS ? "COMSPEC" : "SHELL", "");
            return List.of(new File(usual).canExecute() ? usual : WINDOWS ? "cmd.exe" : "/bin/sh");
        }
        List<String> words = new File(chosen).isFile()
                ? List.of(chosen)
                : WORD.matcher(chosen)
                        .results()
                        .map(word -> word.group().replace("\"", ""))
                        .toList();
        if (words.get(0).contains(File.separator) && !new File(words.get(0)).canExecute()) {
            throw new IOException(words.get(0) + " is not a program");
        }
        return words;
    }

    /** Sets up the environment, and returns the words that go before the program. */
    private synchronized List<String> prepare(TerminalType type, Map<String, String> environment)
            throws IOException, FormatException {
        Terminfo terminfo = new Terminfo(type);
        Path entries = cache.resolve("terminfo")
                .resolve(type.codePage().map(CodePage::name).orElse("utf-8") + '-' + type.erase());
        terminfo.install(entries);
        environment.put("TERMINFO", entries.toString());
        new Locales(cache.resolve("locale"), Locales.installed()).select(type.codePage(), environment);
        String utf8 = type.codePage().isEmpty() ? "iutf8" : "-iutf8";
        return List.of("/bin/sh", "-c", PREPARE_TTY, "sh", terminfo.eraseCharacter(), utf8);
    }
}
