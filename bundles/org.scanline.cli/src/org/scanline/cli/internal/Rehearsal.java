package org.scanline.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.scanline.cli.Main;

/** Runs the common subcommands once, so that the start script can list the classes worth keeping in an archive. */
public final class Rehearsal {
    private static final int RAW_FONT_BYTES = 256 * 16;

    /** A word that starts with {@code @} is a file in a temporary folder. */
    private static final List<String> COMMANDS = List.of(
            "convert --to psf -o @font.psf.gz @font.fnt",
            "convert --to bdf -o @font.bdf @font.psf.gz",
            "convert -o @font.hex @font.bdf",
            "convert -o @font.bdf @font.hex",
            "convert --to bdf -d @ @font.hex @font.fnt",
            "info @font.fnt @font.psf.gz @font.bdf @font.hex",
            "info --json @font.psf.gz",
            "check @font.psf.gz",
            "render --format text @text.txt",
            "render --set driver=pcvt --format json @text.txt",
            "render --set driver=linux -o @screen.png @text.txt",
            "type @text.txt");

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("scanline");
        try {
            Files.write(folder.resolve("font.fnt"), new byte[RAW_FONT_BYTES]);
            Files.writeString(folder.resolve("text.txt"), "+30 -30\n");
            for (String command : COMMANDS) {
                String[] words = Arrays.stream(command.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new);
                Main.run(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, words);
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
