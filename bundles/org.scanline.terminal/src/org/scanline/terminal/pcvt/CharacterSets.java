package org.scanline.terminal.pcvt;

import static org.scanline.terminal.pcvt.CharacterSet.HIGH_FONT;

import org.eclipse.jdt.annotation.Nullable;
import org.scanline.terminal.internal.Ascii;

/** G0 to G3, the sets that are shifted into the left and right halves of the code table, and how they are chosen. */
final class CharacterSets {

    private static final int LEFT = 4;
    private static final int RIGHT = 5;
    private static final int SLOTS = 6;
    private static final int C1 = 0x80;
    private static final int RIGHT_HALF = 0xA0;
    /** The high font has the numbers of the C1 controls after the names of the C0 ones. */
    private static final int C1_TO_PICTURE = 0x60;

    private final PcvtEmulation emulation;
    private final PcvtHost host;
    /** G0 to G3, then the two halves. A shift copies a set, so a half does not know which slot it came from. */
    private final CharacterSet[] slots = new CharacterSet[SLOTS];

    private final CharacterSet[] savedSlots = new CharacterSet[SLOTS];
    /** Not emptied when a designation is interrupted, so the next one fails. */
    private final SetName designation = new SetName();

    private @Nullable CharacterSet singleShift;
    private int softSetName = SetName.NONE;

    CharacterSets(PcvtEmulation emulation, PcvtHost host) {
        this.emulation = emulation;
        this.host = host;
    }

    void reset() {
        boolean extended = emulation.options().display().hasFontSlots();
        slots[0] = extended ? CharacterSet.EXTENDED_ASCII : CharacterSet.BASIC_ASCII;
        slots[1] = slots[0];
        slots[2] = extended ? CharacterSet.EXTENDED_SUPPLEMENTAL : CharacterSet.BASIC_SUPPLEMENTAL;
        slots[3] = slots[2];
        shiftLeft(0);
        shiftRight(2);
    }

    void save() {
        System.arraycopy(slots, 0, savedSlots, 0, SLOTS);
    }

    void restore() {
        System.arraycopy(savedSlots, 0, slots, 0, SLOTS);
    }

    CharacterSet left() {
        return slots[LEFT];
    }

    void shiftLeft(int slot) {
        slots[LEFT] = slots[slot];
    }

    void shiftRight(int slot) {
        slots[RIGHT] = slots[slot];
    }

    void shiftOnce(int slot) {
        singleShift = slots[slot];
    }

    boolean isShiftedOnce() {
        return singleShift != null;
    }

    void nameSoftSet(int name) {
        softSetName = name;
    }

    /** The glyph for any printed byte, with the bit for the high font. */
    int glyph(int code) {
        boolean inLeftHalf = code >= Ascii.SPACE && code < C1;
        if (!inLeftHalf && emulation.isTraditional()) {
            return code;
        }
        CharacterSet shifted = singleShift;
        singleShift = null;
        if (inLeftHalf) {
            return (shifted == null ? left() : shifted).glyph(code);
        }
        if (code >= RIGHT_HALF) {
            return slots[RIGHT].glyph(code - C1);
        }
        return host.highFontHeight() == 0 ? code : HIGH_FONT | (code < C1 ? code : code - C1_TO_PICTURE);
    }

    /** Takes one byte of a set's name, and returns whether more must follow. */
    boolean designate(int slot, boolean ninetySix, int code) {
        if (designation.add(code)) {
            return true;
        }
        int name = designation.take();
        CharacterSet set = name == SetName.NONE ? null : find(name, ninetySix);
        if (set != null) {
            // A half follows whenever it holds the same set, even one that it got from another slot.
            for (int half = LEFT; half <= RIGHT; half++) {
                slots[half] = slots[half] == slots[slot] ? set : slots[half];
            }
            slots[slot] = set;
        }
        return false;
    }

    private @Nullable CharacterSet find(int name, boolean ninetySix) {
        boolean extended = host.highFontHeight() > 0;
        if (extended && name == softSetName) {
            return CharacterSet.SOFT;
        }
        if (name == 'A' && ninetySix) {
            return extended ? CharacterSet.EXTENDED_LATIN1 : CharacterSet.BASIC_LATIN1;
        }
        return switch (name) {
            case 'B' -> extended ? CharacterSet.EXTENDED_ASCII : CharacterSet.BASIC_ASCII;
            case '0' -> extended ? CharacterSet.EXTENDED_SPECIAL : CharacterSet.BASIC_SPECIAL;
            case '<' -> extended ? CharacterSet.EXTENDED_SUPPLEMENTAL : CharacterSet.BASIC_SUPPLEMENTAL;
            case '>' -> extended ? CharacterSet.EXTENDED_TECHNICAL : CharacterSet.BASIC_TECHNICAL;
            case 'X' -> extended ? CharacterSet.EXTENDED_KOI8 : CharacterSet.BASIC_KOI8;
            default -> null;
        };
    }
}
