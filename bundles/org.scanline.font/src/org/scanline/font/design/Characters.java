package org.scanline.font.design;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.scanline.font.design.internal.OutputScanner;
import org.scanline.formats.CodePage;
import org.scanline.formats.Prose;
import org.scanline.formats.Text;

/** Lists of characters, and their names in messages. */
public final class Characters {
    private Characters() {}

    /** What a font for the code page shows: its text characters first, then any pictures for control codes. */
    public static List<Integer> of(CodePage page) {
        return IntStream.range(0, CodePage.SIZE)
                .map(slot -> page.picture((slot + ' ') % CodePage.SIZE))
                .filter(character -> character != CodePage.NONE)
                .distinct()
                .boxed()
                .toList();
    }

    /**
     * What a terminal draws for a text or a program's captured output, the most frequent character first. Escape
     * sequences and control codes draw nothing, and letters sent in the VT100's graphics set draw lines.
     */
    public static List<Integer> in(String output) {
        return OutputScanner.charactersOf(output);
    }

    /** Decodes a text or a capture. One that is UTF-8 but for a few bytes, as when it was cut off, stays UTF-8. */
    public static String decode(byte[] bytes) {
        Text text = Text.decode(bytes);
        if (!text.style().charset().equals(StandardCharsets.ISO_8859_1)) {
            return text.content();
        }
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        String intact = lenient.replace("\uFFFD", "");
        long beyondAscii = intact.chars().filter(unit -> unit > '~').count();
        return beyondAscii >= lenient.length() - intact.length() ? intact : text.content();
    }

    /** Such as {@code é (U+00E9)}, or the number alone for a character that would not show. */
    public static String describe(int character) {
        String number = "U+%04X".formatted(character);
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.NON_SPACING_MARK,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> number;
            default -> Character.toString(character) + " (" + number + ")";
        };
    }

    /** The first {@code limit} characters, and how many more there are. */
    public static String describe(Collection<Integer> characters, int limit) {
        return Prose.firstOf(characters, limit, Characters::describe);
    }
}
