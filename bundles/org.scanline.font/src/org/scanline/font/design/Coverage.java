package org.scanline.font.design;

import java.lang.Character.UnicodeBlock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;

/**
 * Which of some characters a font shows. A character whose slot is still blank is missing, unless it is a space. A
 * font that says nothing about its characters counts as code page 437, as it does on a PC.
 */
public record Coverage(String name, List<Integer> present, List<Integer> missing) {
    /** Blocks start and end on multiples of this. */
    private static final int BLOCK_STEP = 16;

    private static final int BLANK_BRAILLE = 0x2800;

    public static Coverage of(BitmapFont font, String name, Collection<Integer> characters) {
        BitmapFont known = withKnownCharacters(font);
        List<Integer> present = new ArrayList<>();
        List<Integer> missing = new ArrayList<>();
        for (int character : new LinkedHashSet<>(characters)) {
            int slot = known.slotOf(character);
            boolean shown =
                    slot != BitmapFont.NO_SLOT && (!font.glyph(slot).bitmap().isBlank() || isInvisible(character));
            (shown ? present : missing).add(character);
        }
        return new Coverage(name, List.copyOf(present), List.copyOf(missing));
    }

    public static Coverage of(BitmapFont font, CodePage page) {
        return of(font, page.name(), Characters.of(page));
    }

    /** Escape sequences and control codes in the text do not count. */
    public static Coverage ofText(BitmapFont font, String text) {
        return of(font, "Text", Characters.in(text));
    }

    /** Each Unicode block of which the font has something, in order. */
    public static List<Coverage> ofBlocks(BitmapFont font) {
        List<Coverage> blocks = new ArrayList<>();
        int end = 0;
        for (int character : withKnownCharacters(font).codePoints().toArray()) {
            UnicodeBlock block = character >= end ? UnicodeBlock.of(character) : null;
            if (block != null) {
                int start = edge(block, character, -BLOCK_STEP);
                end = edge(block, character, BLOCK_STEP) + BLOCK_STEP;
                blocks.add(of(font, nameOf(block), charactersOf(font, start, end)));
            }
        }
        blocks.removeIf(coverage -> coverage.present.isEmpty());
        return blocks;
    }

    /** The font itself if it has a table or a code page, and else the font as code page 437. */
    public static BitmapFont withKnownCharacters(BitmapFont font) {
        return font.hasTable() || font.codePage().isPresent() ? font : font.withCodePage(CodePage.CP437);
    }

    public int total() {
        return present.size() + missing.size();
    }

    public boolean isComplete() {
        return missing.isEmpty();
    }

    private static boolean isInvisible(int character) {
        return Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == BLANK_BRAILLE;
    }

    private static int edge(UnicodeBlock block, int character, int step) {
        int row = character - character % BLOCK_STEP;
        while (Character.isValidCodePoint(row + step) && UnicodeBlock.of(row + step) == block) {
            row += step;
        }
        return row;
    }

    /** Private-use characters mean nothing in general, so only those that the font has count. */
    private static List<Integer> charactersOf(BitmapFont font, int start, int end) {
        return IntStream.range(start, end)
                .filter(character -> switch (Character.getType(character)) {
                    case Character.CONTROL, Character.SURROGATE -> false;
                    case Character.UNASSIGNED, Character.PRIVATE_USE -> font.slotOf(character) != BitmapFont.NO_SLOT;
                    default -> true;
                })
                .boxed()
                .toList();
    }

    private static String nameOf(UnicodeBlock block) {
        String words = block.toString().replace('_', ' ');
        return Pattern.compile("\\b(?!CJK|IPA)(\\w)(\\w+)")
                .matcher(words)
                .replaceAll(word -> word.group(1) + word.group(2).toLowerCase(Locale.ROOT))
                .replace(" And ", " and ")
                .replace("Latin 1", "Latin-1");
    }
}
