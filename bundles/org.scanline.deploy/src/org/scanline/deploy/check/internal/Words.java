package org.scanline.deploy.check.internal;

import java.util.Collection;
import java.util.List;
import org.scanline.font.design.Characters;

/** The wording that findings share. */
public final class Words {
    private static final int NAMED_CHARACTERS = 6;

    private Words() {}

    public static String characters(Collection<Integer> characters) {
        return Characters.describe(characters, NAMED_CHARACTERS);
    }

    public static String slot(int slot) {
        return "0x%02X".formatted(slot);
    }

    /** "8", "8, 14 or 16", or "1 to 32" for a long run. */
    public static String anyOf(List<Integer> numbers) {
        int last = numbers.size() - 1;
        if (last > 2) {
            return numbers.get(0) + " to " + numbers.get(last);
        }
        List<String> words = numbers.stream().map(String::valueOf).toList();
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
}
