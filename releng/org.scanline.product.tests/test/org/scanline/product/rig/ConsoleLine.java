package org.scanline.product.rig;

import java.nio.file.Files;
import java.nio.file.Path;

/** What one line of output looks like on the default console, for finding it on the screen. */
public final class ConsoleLine {
    public static final int TEXT_GREY = 0xAAAAAA;

    /** With the blanks after the text, as far as they fit on every console. */
    private static final int WIDTH = 600;

    private static final int HEIGHT = 16;

    private ConsoleLine() {}

    /** Has the command line draw it with the built-in font, which is also the sample project's. */
    public static Picture of(String text, User user, Path script) throws Exception {
        Files.writeString(user.home().resolve("line.txt"), text);
        user.run(script, "render", "--no-cursor", "-o", "line.png", "line.txt");
        return Picture.ofPng(user.home().resolve("line.png"), WIDTH, HEIGHT);
    }
}
