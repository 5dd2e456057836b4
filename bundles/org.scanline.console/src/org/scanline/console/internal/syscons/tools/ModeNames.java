package org.scanline.console.internal.syscons.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scanline.console.internal.Numbers;
import org.scanline.console.internal.tool.ToolFailure;

/** What vidcontrol calls the video modes. */
final class ModeNames {
    private static final String NUMBERED = "MODE_";
    private static final Map<String, Integer> MODES = read("""
            80x25 24  80x30 32  80x43 113  80x50 30  80x60 34  132x25 265  132x43 266  132x50 267  132x60 268
            VGA_40x25 23  VGA_80x25 24  VGA_80x30 32  VGA_80x50 30  VGA_80x60 34
            VGA_90x25 40  VGA_90x30 42  VGA_90x43 44  VGA_90x50 46  VGA_90x60 48  VGA_320x200 28
            EGA_80x25 22  EGA_80x43 113
            VESA_132x25 265  VESA_132x43 266  VESA_132x50 267  VESA_132x60 268  VESA_800x600 258""");

    private ModeNames() {}

    static List<String> all() {
        return List.copyOf(MODES.keySet());
    }

    static int number(String name) throws ToolFailure {
        if (name.startsWith(NUMBERED)) {
            if (!name.matches(NUMBERED + "\\d+")) {
                throw new ToolFailure("invalid video mode number");
            }
            return Numbers.atoi(name.substring(NUMBERED.length()));
        }
        Integer number = MODES.get(name);
        if (number == null) {
            throw new ToolFailure("invalid video mode name");
        }
        return number;
    }

    private static Map<String, Integer> read(String listing) {
        Map<String, Integer> modes = new LinkedHashMap<>();
        String[] words = listing.split("\\s+");
        for (int at = 0; at < words.length; at += 2) {
            modes.put(words[at], Integer.valueOf(words[at + 1]));
        }
        return modes;
    }
}
