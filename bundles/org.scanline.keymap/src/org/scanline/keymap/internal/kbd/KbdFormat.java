package org.scanline.keymap.internal.kbd;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Charsets;
import org.scanline.keymap.internal.KeymapText;
import org.scanline.keymap.internal.TextFormat;

/** The keymaps of syscons, and their Unicode variant for FreeBSD's vt. */
public final class KbdFormat extends TextFormat {
    private static final String ENTRY = "(?:'.'|[\\w+]++)\\h*+";
    private static final Pattern DEFINITION = Pattern.compile("(?m)^\\h*+(?:(?:0x\\p{XDigit}++|\\d++)\\h++(?:" + ENTRY
            + "){8}[OCNB]\\b|(?i:d[a-z]{3})\\h++" + ENTRY + "\\()");
    private static final Pattern ANY_ROW = Pattern.compile("(?m)^\\h*+\\w++\\s++['\\w]");

    private final boolean unicode;

    /** With {@code unicode}, the format stands for the Unicode variant alone, and is never detected. */
    public KbdFormat(boolean unicode) {
        super(KeymapSystem.SYSCONS);
        this.unicode = unicode;
    }

    /** Whether the file is in vt's folder, or says "utf-8" in its name. */
    static boolean isNamedForVt(String file) {
        return FileNames.unpackedName(file).matches("(?is).*utf-?8.*")
                || file.matches("(?s)(.*[/\\\\])?vt[/\\\\]keymaps[/\\\\][^/\\\\]*");
    }

    @Override
    public String id() {
        return unicode ? "vt-kbd" : "kbd";
    }

    @Override
    public String title() {
        return unicode ? "FreeBSD vt keymap" : "syscons keymap";
    }

    @Override
    public List<String> suffixes() {
        return List.of("kbd");
    }

    @Override
    public Match recognises(Source source) {
        if (unicode) {
            return Match.NO;
        }
        if (occurs(DEFINITION, source)) {
            return Match.LIKELY;
        }
        return hasOwnSuffix(source) && occurs(ANY_ROW, source) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public List<Choice> choices(Source source) {
        try {
            return List.of(Charsets.choice(codePage(source), true));
        } catch (FormatException unreadable) {
            return List.of(Charsets.choice(Optional.of(CodePage.LATIN_1), true));
        }
    }

    @Override
    public byte[] write(Keymap keymap, Options options, Report report) throws FormatException {
        return super.write(keymap, unicode ? options.with(Options.CHARSET, Charsets.UNICODE) : options, report);
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        return KbdKeymap.read(KeymapText.of(source), codePage(source));
    }

    /** Nothing in a file names its variant, but its name, its folder {@code U+} or a character above 255 may give it away. */
    private Optional<CodePage> codePage(Source source) throws FormatException {
        Optional<CodePage> named = Charsets.of(source);
        if (unicode || named.isPresent() || Charsets.isChosen(Charsets.declared(source))) {
            return named.filter(page -> !unicode);
        }
        String location = source.path()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .orElse(source.name());
        if (isNamedForVt(location)
                || KbdParser.parse(KeymapText.of(source), Optional.empty()).highCharacters().stream()
                        .anyMatch(word -> word.value() >= CodePage.SIZE || word.type() == KbdLexer.Type.CODE_POINT)) {
            return Optional.empty();
        }
        return Optional.of(CodePage.LATIN_1);
    }
}
