package org.scanline.terminal.linux;

import java.util.function.IntUnaryOperator;
import org.scanline.terminal.internal.CodePage437;

/** G0, G1 and the tables that give bytes their meaning while UTF-8 is not being decoded. */
final class CharacterSets {

    private static final int LATIN_1 = 'B';
    private static final int GRAPHICS = '0';
    private static final int CODE_PAGE_437 = 'U';
    private static final int USER = 'K';

    private static final String GRAPHICS_CODES = "+,-.0_`abcdefghijklmnopqrstuvwxyz{|}~";
    private static final String GRAPHICS_PICTURES = "→←↑↓█\u00A0◆▒␉␌␍␊°±░␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";

    private final int[] sets = {LATIN_1, GRAPHICS};
    private int selected;
    private int active = LATIN_1;
    private IntUnaryOperator userTable = code -> GlyphTable.DIRECT + code;

    /** A console of single bytes starts with its screen map selected, as setfont leaves it. */
    void reset(boolean utf8) {
        sets[0] = utf8 ? LATIN_1 : USER;
        sets[1] = GRAPHICS;
        select(0);
    }

    void setUserTable(IntUnaryOperator table) {
        userTable = table;
    }

    void select(int set) {
        selected = set;
        activateSelected();
    }

    void designate(int set, int name) {
        if (name == LATIN_1 || name == GRAPHICS || name == CODE_PAGE_437 || name == USER) {
            sets[set] = name;
        }
        if (set == selected) {
            activateSelected();
        }
    }

    void activateSelected() {
        active = sets[selected];
    }

    void activateCodePage437() {
        active = CODE_PAGE_437;
    }

    /** Takes over what a saved cursor holds. */
    void copyFrom(CharacterSets other) {
        System.arraycopy(other.sets, 0, sets, 0, sets.length);
        select(other.selected);
    }

    int translate(int code) {
        return switch (active) {
            case GRAPHICS -> {
                int index = GRAPHICS_CODES.indexOf(code);
                yield index < 0 ? code : GRAPHICS_PICTURES.charAt(index);
            }
            case CODE_PAGE_437 -> CodePage437.CHARACTERS.charAt(code);
            case USER -> userTable.applyAsInt(code) & Character.MAX_VALUE;
            default -> code;
        };
    }
}
