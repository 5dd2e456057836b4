package org.scanline.terminal.pcvt;

import org.scanline.terminal.internal.Ascii;

/**
 * The glyphs of 96 codes from 0x20. The basic family makes do with code page 437; the extended one also draws on the
 * high font, whose glyphs are marked {@code h}. The driver's slips, such as an i for a y with acute, are kept.
 */
enum CharacterSet {
    BASIC_ASCII(0x20),
    BASIC_KOI8(0xA0),
    BASIC_SPECIAL(0x50, """
            50 51 52 53 54 55 56 57 58 59 5A 5B 5C 5D 5E 20
            20 B0 20 20 20 20 F8 F1 20 20 D9 BF DA C0 C5 20
            20 C4 20 20 C3 B4 C1 C2 B3 F3 F2 E3 20 9C 20 20
            """),
    BASIC_SUPPLEMENTAL(0x20, """
            20 AD 9B 9C 20 9D 20 20 20 20 A6 AE 20 20 20 20
            F8 F1 FD 20 20 E6 20 20 20 20 A7 AF AC AB 20 A8
            20 20 20 20 8E 8F 92 80 20 90 20 20 8D A1 8C 8B
            20 A5 20 20 20 20 99 20 20 20 20 20 9A 20 20 E1
            85 A0 83 20 84 86 91 87 8A 82 88 89 8D A1 8C 8B
            20 A4 95 A2 93 20 94 20 20 97 A3 96 81 98 20 20
            """),
    BASIC_LATIN1(0x20, """
            20 AD 9B 9C 20 9D 7C 20 22 20 A6 AE AA 2D 20 2D
            F8 F1 FD 20 27 E6 20 20 20 20 A7 AF AC AB 20 A8
            20 20 20 20 8E 8F 92 80 20 90 20 20 8D A1 8C 8B
            20 A5 20 20 20 20 99 78 20 20 20 20 9A 20 20 E1
            85 A0 83 20 84 86 91 87 8A 82 88 89 8D A1 8C 8B
            20 A4 95 A2 93 20 94 F6 20 97 A3 96 81 20 20 98
            """),
    BASIC_TECHNICAL(0x20, """
            hFE FB DA C4 F4 F5 B3 DA C0 BF D9 20 20 20 20 20
            20 20 20 20 20 AA A9 3E 20 20 20 20 F3 20 F2 20
            20 20 EC F6 20 20 E8 E2 20 F7 E9 78 20 20 20 F0
            20 20 20 E4 20 20 FB EA 20 20 20 20 EF 20 20 20
            AA E0 E1 20 EB 20 ED 59 20 20 E9 20 20 20 20 20
            E3 20 20 E5 E7 20 9F 20 20 20 20 20 20 20 20 20
            """),
    EXTENDED_ASCII(0x7F, "B0"),
    EXTENDED_KOI8(CharacterSet.HIGH_FONT | 0xA0),
    EXTENDED_SPECIAL(0x50, """
             50  51  52  53  54  55  56  57  58  59  5A  5B  5C  5D  5E  20
             04  B0 h09 h0C h0D h0A  F8  F1 h00 h0B  D9  BF  DA  C0  C5 h7D
            h7C h7B h7A h79  C3  B4  C1  C2  B3  F3  F2  E3 h78  9C h99  20
            """),
    EXTENDED_SUPPLEMENTAL(0x20, """
             20  AD  9B  9C h9F h67 h9F  15 h9D h9C  A6  AE h9F h9F h9F h9F
             F8  F1  FD h9B h9F  E6  14 h99 h9F h98  A7  AF  AC  AB h9F  A8
            h97 h96 h95 h94  8E  8F  92  80 h93  90 h92 h91 h90 h8F h8E h8D
            h9F  A5 h8C h8B h8A h89  99 h88 h87 h86 h85 h84  9A h83 h9F  E1
             85  A0  83 h82  84  86  91  87  8A  82  88  89  8D  A1  8C  8B
            h9F  A4  95  A2  93 h81  94 h80 h7F  97  A3  96  81  98 h9F  20
            """),
    EXTENDED_LATIN1(0x20, """
             20  AD  9B  9C h9D  9D  7C  15 h77 h9C  A6  AE h76 h75 h74 h73
             F8  F1  FD h9B h72  E6  14 h99 h71 h98  A7  AF  AC  AB h70  A8
            h97 h96 h95 h94  8E  8F  92  80 h93  90 h92 h91 h90 h8F h8E h8D
            h6F  A5 h8C h8B h8A h89  99 h6E h87 h86 h85 h84  9A h6D h6C  E1
             85  A0  83 h82  84  86  91  87  8A  82  88  89  8D  A1  8C  8B
            h6B  A4  95  A2  93 h81  94  F6 h7F  97  A3  96  81  69 h6A  98
            """),
    EXTENDED_TECHNICAL(0x20, """
             20 h65  DA  C4  F4  F5  B3  DA  C0  BF  D9 h61 h62 h63 h64 h5F
            h60 h5E h5D h5C h5B  AA  A9  3E h9F h9F h9F h9F  F3 h78  F2 h5A
            h59 h58  EC  F6 h57 h56  E8  E2 h77 h55 h54 h6E h53 h52 h51  F0
            h50 h4F h9F  E4 h9F h9F  FB  EA h4E h4D h4C h4B  EF h4A h49 h48
             AA  E0  E1 h47  EB h46  ED  59 h45 h44  E9 h9E h43 h9F  76 h42
             E3 h41 h40  E5  E7 h9F  9F h66 h68 h7E h9A  1B  18  1A  19  20
            """),
    SOFT(CharacterSet.HIGH_FONT | 0xA0);

    /** The bit of a cell that chooses the high font: bit 3 of the attribute. */
    static final int HIGH_FONT = 0x0800;

    private static final int END = 0x80;

    private final char[] glyphs = new char[END];

    /** Consecutive glyphs. */
    CharacterSet(int firstGlyph) {
        for (int code = Ascii.SPACE; code < END; code++) {
            glyphs[code] = (char) (firstGlyph + code - Ascii.SPACE);
        }
    }

    /** ASCII below a code, and the listed glyphs from there on. */
    CharacterSet(int firstCode, String listed) {
        this(Ascii.SPACE);
        int code = firstCode;
        for (String entry : listed.replace('\n', ' ').split(" ")) {
            if (!entry.isEmpty()) {
                int font = entry.startsWith("h") ? HIGH_FONT : 0;
                glyphs[code++] = (char) (font | Integer.parseInt(entry, entry.length() - 2, entry.length(), 16));
            }
        }
    }

    /** The glyph of a code from 0x20 to 0x7F, with {@link #HIGH_FONT} if it is there. */
    int glyph(int code) {
        return glyphs[code];
    }
}
