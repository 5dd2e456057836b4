package org.scanline.terminal.ui.internal.scene;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;

/** A file of a program's output, such as {@code script} writes, or a picture made of escape sequences. */
public final class Recording implements Scene {
    private static final int CHUNK = 8192;

    private final String name;
    private final byte[] bytes;

    private Recording(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static Recording read(Path file) throws FormatException {
        return new Recording(
                String.valueOf(file.getFileName()), Source.open(file).bytes());
    }

    @Override
    public String title() {
        return name;
    }

    @Override
    public boolean isLong() {
        return true;
    }

    /** A line feed also returns the carriage, as it does on a tty. */
    @Override
    public void draw(Stage stage) {
        for (int from = 0; from < bytes.length && stage.isWanted(); from += CHUNK) {
            String chunk = new String(bytes, from, Math.min(CHUNK, bytes.length - from), StandardCharsets.ISO_8859_1);
            stage.write(chunk.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
        }
    }
}
