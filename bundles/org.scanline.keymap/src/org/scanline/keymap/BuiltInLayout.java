package org.scanline.keymap;

import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.keymap.internal.convert.Conversion;
import org.scanline.keymap.internal.convert.DrawnLayout;

/** The layouts that a new keymap can start from. */
public enum BuiltInLayout {
    US("US", "us", """
            `~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+
            qQ wW eE rR tT yY uU iI oO pP [{ ]} \\|
            aA sS dD fF gG hH jJ kK lL ;: '"
            <> zZ xX cC vV bB nN mM ,< .> /?"""),
    UK("UK", "uk", """
            `¬¦ 1! 2" 3£ 4$€ 5% 6^ 7& 8* 9( 0) -_ =+
            qQ wW eE rR tT yY uU iI oO pP [{ ]} #~
            aA sS dD fF gG hH jJ kK lL ;: '@
            \\| zZ xX cC vV bB nN mM ,< .> /?"""),
    GERMAN("German", "de", """
            ◌^° 1! 2"² 3§³ 4$ 5% 6& 7/{ 8([ 9)] 0=} ß?\\ ◌´◌`
            qQ@ wW eE€ rR tT zZ uU iI oO pP üÜ +*~ #'
            aA sS dD fF gG hH jJ kK lL öÖ äÄ
            <>| yY xX cC vV bB nN mMµ ,; .: -_"""),
    FRENCH("French", "fr", """
            ²³ &1 é2~ "3# '4{ (5[ -6| è7` _8\\ ç9^ à0@ )°] =+}
            aA zZ eE€ rR tT yY uU iI oO pP ◌^◌¨ $£¤ *µ
            qQ sS dD fF gG hH jJ kK lL mM ù%
            <> wW xX cC vV bB nN ,? ;. :/ !§"""),
    DVORAK("Dvorak", "us.dvorak", """
            `~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) [{ ]}
            '" ,< .> pP yY fF gG cC rR lL /? =+ \\|
            aA oO eE uU iI dD hH tT nN sS -_
            <> ;: qQ jJ kK xX bB mM wW vV zZ""");

    private final String title;
    private final String id;
    private final String drawing;

    /**
     * Describes a layout.
     *
     * @param drawing each key's plain, shifted and AltGr character, row by row; ◌ makes the next one a dead key
     */
    BuiltInLayout(String title, String id, String drawing) {
        this.title = title;
        this.id = id;
        this.drawing = drawing;
    }

    public String title() {
        return title;
    }

    /** The usual name of its files, without a suffix. */
    public String id() {
        return id;
    }

    /** The layout in Latin-1 on the systems that need a code page. */
    public Keymap keymap(KeymapSystem system) {
        return keymap(system, Options.NONE.with(Options.CHARSET, CodePage.LATIN_1.name()));
    }

    /** Characters that the chosen code page lacks are left out. */
    public Keymap keymap(KeymapSystem system, Options options) {
        try {
            return Conversion.write(DrawnLayout.parse(drawing), system, options, new Report(id));
        } catch (FormatException e) {
            throw new RefusedEdit(e.diagnostic().message());
        }
    }
}
