package org.scanline.font.design.internal;

/** Groups of characters that one glyph can show without misleading a reader. */
public final class Twins {
    /** Groups are separated by bars. Each starts with the member that a font is most likely to have. */
    private static final String GROUPS = "| \u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F"
            + "|AΑА|BΒВ|CС|EΕЕ|HΗН|IΙІӀ|JЈ|KΚК\u212A|MΜМ|NΝ|OΟО|PΡР|SЅ|TΤТ|XΧХ|YΥҮ|ZΖ"
            + "|aа|cс|eе|hһ|iі|jј|oοо|pр|sѕ|xх|yу|ËЁ|ëё|ÏΪЇ|ïї|ŸΫ|óό|Å\u212B|ÐĐ|ħћ|ĸκк"
            + "|ΓГ|ΠП∏|ΦФ|Δ∆|Σ∑|Ω\u2126|µμ|-\u00AD‐‑‒−|—―|,‚|;\u037E|'ʹ′|\"″|’ʼ|´΄|·\u0387⋅|/⁄∕|*∗|~∼"
            + "|►▶|◄◀|♦◆|■▪◼|✓✔|✗✘|";

    private Twins() {}

    /** The group of a character, itself included; empty if it has none. */
    public static String of(int character) {
        int at = character == '|' ? -1 : GROUPS.indexOf(character);
        return at < 0 ? "" : GROUPS.substring(GROUPS.lastIndexOf('|', at) + 1, GROUPS.indexOf('|', at));
    }

    public static String all() {
        return GROUPS.replace("|", "");
    }
}
