package org.scanline.screenmap.ui.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.ScreenMap;

/**
 * What becomes of one byte, in a given code page and font.
 *
 * @param character what the byte means, or {@link CodePage#NONE}
 * @param slot of the glyph that is shown, or {@link BitmapFont#NO_SLOT}
 * @param rightSlot of the font's glyph for the character, or {@link BitmapFont#NO_SLOT}
 */
record Mapping(int code, String target, int character, int slot, int rightSlot) {
    private static final Pattern TARGET = Pattern.compile("(?i)(U\\+|0x)?(\\p{XDigit}{2,4})|0x(\\p{XDigit})");

    static Mapping of(int code, ScreenMap map, CodePage text, BitmapFont font) {
        int direct = map.glyph(code);
        int character = direct == ScreenMap.NONE ? map.codePoint(code) : text.codePoint(code);
        int rightSlot = character == CodePage.NONE ? BitmapFont.NO_SLOT : font.slotOf(character);
        int slot = direct == ScreenMap.NONE ? rightSlot : direct < font.size() ? direct : BitmapFont.NO_SLOT;
        String target = direct == ScreenMap.NONE ? "U+%04X".formatted(character) : "0x%02X".formatted(direct);
        return new Mapping(code, target, character, slot, rightSlot);
    }

    /** Reads a slot in hexadecimal, a code point, or the character itself, as a value for {@link ScreenMap#with}. */
    static OptionalInt parseTarget(String typed, ScreenMap map, BitmapFont font) {
        Matcher number = TARGET.matcher(typed.strip());
        if (!number.matches()) {
            return typed.length() == 1 ? targetOfCharacter(typed.charAt(0), map, font) : OptionalInt.empty();
        }
        int value = Integer.parseInt(Objects.requireNonNullElse(number.group(2), "0" + number.group(3)), 16);
        return "U+".equalsIgnoreCase(number.group(1)) ? targetOfCharacter(value, map, font) : directTarget(value, map);
    }

    /** A map of characters takes the glyph's character where it can, and so suits other fonts too. */
    static OptionalInt targetOfGlyph(int slot, ScreenMap map, BitmapFont font) {
        OptionalInt character = font.codePointsOf(slot).stream()
                .mapToInt(Integer::intValue)
                .filter(each -> map.isUnicode() && each <= ScreenMap.MAX_CODE_POINT)
                .findFirst();
        return character.isPresent() ? character : directTarget(slot, map);
    }

    private static OptionalInt targetOfCharacter(int character, ScreenMap map, BitmapFont font) {
        return map.isUnicode() ? OptionalInt.of(character) : directTarget(font.slotOf(character), map);
    }

    private static OptionalInt directTarget(int slot, ScreenMap map) {
        int slots = map.isUnicode() ? 2 * ScreenMap.SIZE : ScreenMap.SIZE;
        return slot < 0 || slot >= slots
                ? OptionalInt.empty()
                : OptionalInt.of(slot + (map.isUnicode() ? ScreenMap.DIRECT : 0));
    }

    static String describe(int character) {
        if (character == CodePage.NONE) {
            return "undefined";
        }
        String name = Objects.requireNonNullElse(Character.getName(character), "U+%04X".formatted(character))
                .toLowerCase(Locale.ROOT)
                .replace("latin ", "")
                .replace("letter ", "")
                .replace("box drawings", "box");
        return Character.isISOControl(character) ? "control code" : Character.toString(character) + "  " + name;
    }

    boolean lacksGlyph() {
        return isPrintable() && rightSlot == BitmapFont.NO_SLOT;
    }

    /** What the user should know, if anything. */
    String remark() {
        if (lacksGlyph()) {
            return "no glyph";
        }
        return isPrintable() && slot != rightSlot ? "is at 0x%02X".formatted(rightSlot) : "";
    }

    private boolean isPrintable() {
        return character != CodePage.NONE && !Character.isISOControl(character);
    }
}
