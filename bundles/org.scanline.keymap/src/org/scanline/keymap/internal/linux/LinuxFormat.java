package org.scanline.keymap.internal.linux;

import java.nio.charset.StandardCharsets;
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
import org.scanline.keymap.internal.TextEdit;
import org.scanline.keymap.internal.TextFormat;
import org.scanline.keymap.table.LinuxTable;

/** Linux keymaps as they are written, with their comments and includes. */
public final class LinuxFormat extends TextFormat {
    private static final Pattern OWN_STATEMENT = Pattern.compile(
            "(?mi)^\\h*+(?:keymaps\\h++\\d|(?:include|charset)\\h*+\"|alt[-_]is[-_]meta"
                    + "|strings\\h++as\\h|string\\h++\\w++\\h*+=\\h*+\"|compose\\h++(?:as\\h|'|U\\+)|(?:[a-z]++\\h++){1,9}keycode\\h++\\d)");

    private static final Pattern KEY = Pattern.compile("(?mi)^\\h*+keycode\\h++\\d\\w*+\\h*+=");

    public LinuxFormat() {
        super(KeymapSystem.LINUX);
    }

    /** Whether the file has more than plain key lines, which a wscons map has as well. */
    public static boolean hasOwnStatement(Source source) {
        return occurs(OWN_STATEMENT, source);
    }

    /** Converts a keymap of another system. */
    static LinuxKeymap converted(Keymap keymap, Options options, Report report) throws FormatException {
        return (LinuxKeymap) keymap.convertedTo(KeymapSystem.LINUX, options, report);
    }

    @Override
    public String id() {
        return "linux";
    }

    @Override
    public String title() {
        return "Linux keymap";
    }

    @Override
    public List<String> suffixes() {
        return List.of("map", "kmap", "inc");
    }

    @Override
    public Match recognises(Source source) {
        if (hasOwnStatement(source) || occurs(KEY, source)) {
            return Match.LIKELY;
        }
        return FileNames.suffix(source.name()).equals("kmap") && source.size() > 0 ? Match.POSSIBLE : Match.NO;
    }

    /** The code page is a choice only if the file has bytes whose meaning it does not declare. */
    @Override
    public List<Choice> choices(Source source) {
        try {
            LinuxTable asLatin1 = parse(source.with(Options.NONE)).linuxTable();
            LinuxTable asOther = parse(source.with(Options.NONE.with(Options.CHARSET, "koi8-r")))
                    .linuxTable();
            CodePage page = Charsets.chosen(source.options(), source.name()).orElse(CodePage.LATIN_1);
            return asLatin1.equals(asOther) ? List.of() : List.of(Charsets.choice(Optional.of(page), false));
        } catch (FormatException unreadable) {
            return List.of();
        }
    }

    /** Saved in another folder, a keymap names by their paths the included files that it would no longer find. */
    @Override
    public byte[] write(Keymap keymap, Options options, Report report) throws FormatException {
        LinuxKeymap own = converted(keymap, options, report);
        TextEdit edit = own.file().edit();
        if (!report.file().equals(own.file().name())) {
            own.contents().ownIncludes.forEach((name, path) -> {
                if (!Includes.wouldFind(report.file(), name, path)) {
                    byte[] absolute = path.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8);
                    edit.replace(name.span(), KmapPrinter.quoted(new String(absolute, StandardCharsets.ISO_8859_1)));
                }
            });
        }
        return edit.apply().bytes();
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        Symbols symbols = Charsets.chosen(source.options(), source.name())
                .map(page -> new Symbols(KmapCharset.of(page), true))
                .orElse(Symbols.DEFAULT);
        return LinuxKeymap.read(KeymapText.of(source), symbols, new Includes());
    }
}
