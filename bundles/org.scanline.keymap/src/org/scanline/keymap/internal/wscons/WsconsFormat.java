package org.scanline.keymap.internal.wscons;

import java.util.List;
import java.util.regex.Pattern;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextFormat;
import org.scanline.keymap.internal.linux.LinuxFormat;
import org.scanline.keymap.table.KeyNumbering;

/** The map files of wscons. */
public final class WsconsFormat extends TextFormat {
    private static final Pattern STATEMENT = Pattern.compile("(?m)^\\h*+key(?:code\\h++\\d++|sym\\h++\\w++)\\h*+=");

    /** What a Linux keymap, whose key lines look alike, would not have. */
    private static final Pattern OWN_WORD = Pattern.compile(
            "(?m)^# wscons |^\\h*+keysym\\h|^\\h*+keycode\\h++\\d++\\h*+=[\\w\\h]{0,200}?"
                    + "\\b(?:\\d|f\\d++|Cmd\\w*+|Mode_switch|Multi_key|voidSymbol|Meta_L|Hold_Screen|KP_Delete|Cyrillic_\\w++)\\b");

    private static final Pattern OWN_NAME = Pattern.compile("(?s)(?:pckbd|ukbd)\\..*|.*wscons.*");

    public WsconsFormat() {
        super(KeymapSystem.WSCONS);
    }

    @Override
    public String id() {
        return "wscons";
    }

    @Override
    public String title() {
        return "wscons keyboard map";
    }

    @Override
    public List<String> suffixes() {
        return List.of("wscons");
    }

    @Override
    public Match recognises(Source source) {
        if (!occurs(STATEMENT, source) || LinuxFormat.hasOwnStatement(source)) {
            return Match.NO;
        }
        boolean marked = occurs(OWN_WORD, source)
                || OWN_NAME.matcher(FileNames.unpackedName(source.name())).matches();
        return marked && !FileNames.suffix(source.name()).equals("kmap") ? Match.CERTAIN : Match.POSSIBLE;
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            return WsconsReading.of(source).choices();
        } catch (FormatException badOption) {
            return new WsconsReading(KeyNumbering.WSCONS, CodePage.LATIN_1, BuiltInLayout.US.id()).choices();
        }
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        return WsconsKeymap.read(KeymapText.of(source), WsconsReading.of(source));
    }
}
