package org.scanline.keymap.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;

/** Decides the code page of a keymap whose format has no place to name it. */
public final class Charsets {
    public static final String UNICODE = "utf-8";

    /** The BSDs' maps for these languages say "iso", or name only their locale, and mean Latin-2. */
    private static final Pattern LATIN_2_LANGUAGE =
            Pattern.compile("(cs|cz|hr|hu|pl|si|sk)(\\.iso\\.|_[A-Z]{2}\\.(?!(?i:iso|cp|utf))).*");

    private Charsets() {}

    /** The code page that the options name; none if they say nothing or {@code utf-8}. */
    public static Optional<CodePage> chosen(Options options, String file) throws FormatException {
        Optional<String> name = options.get(Options.CHARSET).filter(given -> !CodePage.namesUnicode(given));
        if (name.isPresent() && CodePage.named(name.get()).isEmpty()) {
            throw new FormatException(file, Place.NOWHERE, CodePage.unknown(name.get()));
        }
        return name.flatMap(CodePage::named);
    }

    public static boolean isChosen(Options options) {
        return options.get(Options.CHARSET).isPresent();
    }

    /** The code page that the options name, else the one that the file's name suggests. */
    public static Optional<CodePage> chosenOrGuessed(Options options, String file) throws FormatException {
        if (isChosen(options)) {
            return chosen(options, file);
        }
        return LATIN_2_LANGUAGE.matcher(FileNames.unpackedName(file)).matches()
                ? CodePage.named("iso-8859-2")
                : CodePage.guess(file);
    }

    public static Choice choice(Optional<CodePage> page, boolean offerUnicode) {
        List<String> offered = new ArrayList<>(CodePage.names());
        if (offerUnicode) {
            offered.add(0, UNICODE);
        }
        return new Choice(Options.CHARSET, "Code page", page.map(CodePage::name).orElse(UNICODE), offered);
    }
}
