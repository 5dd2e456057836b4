package org.scanline.font.internal.code;

/**
 * How a language spells the parts of a font. In the patterns, {@code NAME}, {@code COUNT} and {@code VALUE} are filled
 * in.
 *
 * @param upperCase whether arrays are named in capitals, like constants
 */
record Language(String comment, String prologue, String constant, Array bytes, Array pairs, boolean upperCase) {
    /** The line before an array's rows, one row, and the line after them. */
    record Array(String start, String row, String end) {}

    static Language c() {
        return new Language(
                "/* VALUE */",
                "",
                "#define NAME VALUE",
                new Array("const unsigned char NAME[COUNT] = {", "    VALUE,", "};"),
                new Array("const unsigned long NAME[COUNT][2] = {", "    {VALUE},", "};"),
                false);
    }

    static Language rust() {
        return new Language(
                "// VALUE",
                "",
                "pub const NAME: usize = VALUE;",
                new Array("#[rustfmt::skip]\npub static NAME: [u8; COUNT] = [", "    VALUE,", "];"),
                new Array("#[rustfmt::skip]\npub static NAME: [(u32, u32); COUNT] = [", "    (VALUE),", "];"),
                true);
    }

    static Language gnuAssembler() {
        return new Language(
                "/* VALUE */",
                "    .section .rodata\n\n",
                "    .set NAME, VALUE",
                new Array("    .globl NAME\nNAME:", "    .byte VALUE", ""),
                new Array("    .balign 4\n    .globl NAME\nNAME:", "    .long VALUE", ""),
                false);
    }

    static Language nasm() {
        return new Language(
                "; VALUE",
                "",
                "NAME equ VALUE",
                new Array("NAME:", "    db VALUE", ""),
                new Array("    align 4, db 0\nNAME:", "    dd VALUE", ""),
                false);
    }
}
