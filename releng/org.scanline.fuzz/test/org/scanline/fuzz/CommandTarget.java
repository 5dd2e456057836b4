package org.scanline.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanline.cli.Main;

/** Feeds the standard input of a subcommand that has a reader of its own. */
record CommandTarget(String name, String command, String seed) implements Target {
    static final List<Target> ALL = List.of(
            new CommandTarget("cells", "render --from cells -", "SCRSHOT_\001\002P\031A\007B\160"),
            new CommandTarget("key-events", "type --format text -", "+42 +30 -30 -42 # A\n"));

    @Override
    public List<byte[]> seeds() {
        return List.of(seed.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void run(byte[] input) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status =
                Main.run(new ByteArrayInputStream(input), OutputStream.nullOutputStream(), errors, command.split(" "));
        if (status > 1 || errors.toString(StandardCharsets.UTF_8).contains("a fault in Scanline")) {
            throw new AssertionError(errors.toString(StandardCharsets.UTF_8));
        }
    }
}
