package org.scanline.console.internal.tool;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.ToolResult;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Options;
import org.scanline.keymap.KeymapSystem;

/** One run of a tool: its arguments, the screen that it runs on, and its output. */
public final class Invocation {
    private final String tool;
    private final List<String> arguments;
    private final int screen;
    private final Setup setup;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final StringBuilder errors = new StringBuilder();

    Invocation(String tool, List<String> arguments, int screen, Setup setup) {
        this.tool = tool;
        this.arguments = List.copyOf(arguments);
        this.screen = screen;
        this.setup = setup;
    }

    /** The words after the tool's name. */
    public List<String> arguments() {
        return arguments;
    }

    public int screen() {
        return screen;
    }

    public void print(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void printf(String format, Object... values) {
        print(String.format(Locale.ROOT, format, values));
    }

    public void write(byte[] bytes) {
        output.writeBytes(bytes);
    }

    /** Adds a line to standard error, after the tool's name. */
    public void warn(String message) {
        printError(tool + ": " + message + "\n");
    }

    public void printError(String text) {
        errors.append(text);
    }

    /** The first of these names that is a file, looked for beside the configuration. */
    public Optional<Path> find(String... names) {
        for (String name : names) {
            try {
                Path file = setup.configuration().resolve(name);
                if (Files.isRegularFile(file)) {
                    return Optional.of(file);
                }
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The file of the configuration's keymap, if that is one of this system. */
    public Optional<Path> keymapFile(KeymapSystem system) {
        return setup.keymap()
                .filter(keymap -> keymap.system() == system)
                .flatMap(keymap ->
                        setup.configuration().files(Setting.KEYMAP).stream().findFirst());
    }

    /** Reads a file as the configuration's own are read, so unsaved edits count. */
    public <T> T load(Path file, Formats<T> formats) throws FormatException {
        return load(file, formats, Options.NONE);
    }

    public <T> T load(Path file, Formats<T> formats, Options options) throws FormatException {
        return setup.read(file, formats, options);
    }

    ToolResult result(String command, int status) {
        return new ToolResult(command, status, output.toByteArray(), errors.toString());
    }
}
