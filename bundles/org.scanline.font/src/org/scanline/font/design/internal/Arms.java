package org.scanline.font.design.internal;

/** The lines that run from the middle of a box-drawing character to its four edges. */
public record Arms(Weight left, Weight right, Weight up, Weight down) {
    public static final int FIRST = 0x2500;
    public static final int LAST = 0x257F;

    /** Each character, then its left, right, upper and lower arm: none, light, heavy or double. */
    private static final String TABLE = """
            ─ll.. ━hh.. │..ll ┃..hh ┄ll.. ┅hh.. ┆..ll ┇..hh ┈ll.. ┉hh.. ┊..ll ┋..hh ┌.l.l ┍.h.l ┎.l.h ┏.h.h
            ┐l..l ┑h..l ┒l..h ┓h..h └.ll. ┕.hl. ┖.lh. ┗.hh. ┘l.l. ┙h.l. ┚l.h. ┛h.h. ├.lll ┝.hll ┞.lhl ┟.llh
            ┠.lhh ┡.hhl ┢.hlh ┣.hhh ┤l.ll ┥h.ll ┦l.hl ┧l.lh ┨l.hh ┩h.hl ┪h.lh ┫h.hh ┬ll.l ┭hl.l ┮lh.l ┯hh.l
            ┰ll.h ┱hl.h ┲lh.h ┳hh.h ┴lll. ┵hll. ┶lhl. ┷hhl. ┸llh. ┹hlh. ┺lhh. ┻hhh. ┼llll ┽hlll ┾lhll ┿hhll
            ╀llhl ╁lllh ╂llhh ╃hlhl ╄lhhl ╅hllh ╆lhlh ╇hhhl ╈hhlh ╉hlhh ╊lhhh ╋hhhh ╌ll.. ╍hh.. ╎..ll ╏..hh
            ═dd.. ║..dd ╒.d.l ╓.l.d ╔.d.d ╕d..l ╖l..d ╗d..d ╘.dl. ╙.ld. ╚.dd. ╛d.l. ╜l.d. ╝d.d. ╞.dll ╟.ldd
            ╠.ddd ╡d.ll ╢l.dd ╣d.dd ╤dd.l ╥ll.d ╦dd.d ╧ddl. ╨lld. ╩ddd. ╪ddll ╫lldd ╬dddd ╭.l.l ╮l..l ╯l.l.
            ╰.ll. ╱.... ╲.... ╳.... ╴l... ╵..l. ╶.l.. ╷...l ╸h... ╹..h. ╺.h.. ╻...h ╼lh.. ╽..lh ╾hl.. ╿..hl
            """;

    private static final int ENTRY_LENGTH = 6;

    /** In the order of width. */
    public enum Weight {
        NONE,
        LIGHT,
        HEAVY,
        DOUBLE
    }

    public static Arms of(int character) {
        int entry = (character - FIRST) * ENTRY_LENGTH;
        return new Arms(weightAt(entry + 1), weightAt(entry + 2), weightAt(entry + 3), weightAt(entry + 4));
    }

    /** The number of dashes into which a character's line is broken; 0 if it is solid. */
    public static int dashes(int character) {
        if (character >= '┄' && character <= '┋') {
            return character < '┈' ? 3 : 4;
        }
        return character >= '╌' && character <= '╏' ? 2 : 0;
    }

    private static Weight weightAt(int index) {
        return switch (TABLE.charAt(index)) {
            case 'l' -> Weight.LIGHT;
            case 'h' -> Weight.HEAVY;
            case 'd' -> Weight.DOUBLE;
            default -> Weight.NONE;
        };
    }
}
