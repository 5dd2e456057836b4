package org.scanline.console;

import java.nio.charset.StandardCharsets;

/** What a command printed to standard output and standard error, and its exit status. */
public record ToolResult(String command, int status, byte[] output, String errors) {
    /** Both streams as text. */
    public String text() {
        return new String(output, StandardCharsets.UTF_8) + errors;
    }
}
