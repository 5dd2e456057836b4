package org.scanline.console.internal.syscons;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;

/**
 * One of the driver's three fonts.
 *
 * @param glyphs 256 glyphs, each a byte for every line
 * @param characters what each glyph stands for
 * @param slots where each glyph is in the font that it came from
 */
record LoadedFont(int height, byte[] glyphs, int[] characters, int[] slots) {
    private static final int REPLACEMENT = 0xFFFD;

    /** Takes the first 256 slots as they are, as the real tools do. */
    static LoadedFont inSlotOrder(BitmapFont font) {
        return of(font, code -> code < font.size() ? code : BitmapFont.NO_SLOT);
    }

    /** Looks each character up in the font's Unicode table. */
    static LoadedFont inOrderOf(CodePage page, BitmapFont font) {
        int missing = font.slotOf(REPLACEMENT) == BitmapFont.NO_SLOT ? font.slotOf('?') : font.slotOf(REPLACEMENT);
        LoadedFont loaded = of(font, code -> {
            int slot = font.slotOf(page.picture(code) == CodePage.NONE ? ' ' : page.picture(code));
            return slot == BitmapFont.NO_SLOT ? missing : slot;
        });
        Arrays.setAll(loaded.characters, code -> page.picture(code) == CodePage.NONE ? ' ' : page.picture(code));
        return loaded;
    }

    byte[] glyph(int code) {
        return Arrays.copyOfRange(glyphs, code * height, (code + 1) * height);
    }

    LoadedFont withGlyphs(byte[] newGlyphs) {
        return new LoadedFont(height, newGlyphs.clone(), characters, slots);
    }

    private static LoadedFont of(BitmapFont font, IntUnaryOperator slotOfCode) {
        int height = font.height();
        byte[] glyphs = new byte[CodePage.SIZE * height];
        int[] characters = new int[CodePage.SIZE];
        int[] slots = IntStream.range(0, CodePage.SIZE).map(slotOfCode).toArray();
        for (int code = 0; code < CodePage.SIZE; code++) {
            int slot = slots[code];
            for (int line = 0; slot != BitmapFont.NO_SLOT && line < height; line++) {
                glyphs[code * height + line] = (byte) font.glyph(slot).bitmap().rowByte(line, 0);
            }
            characters[code] = character(font, slot, code);
        }
        return new LoadedFont(height, glyphs, characters, slots);
    }

    private static int character(BitmapFont font, int slot, int code) {
        List<Integer> meanings = slot == BitmapFont.NO_SLOT ? List.of() : font.codePointsOf(slot);
        if (meanings.isEmpty()) {
            boolean ascii = code >= ' ' && code <= '~';
            return ascii ? code : code == 0 ? ' ' : REPLACEMENT;
        }
        return meanings.contains(code) && !Character.isISOControl(code) ? code : meanings.get(0);
    }
}
