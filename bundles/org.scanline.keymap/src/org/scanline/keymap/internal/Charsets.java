package org.scanline.keymap.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.keymap.Effect;
import org.scanline.keymap.internal.convert.Layout;
import org.scanline.keymap.internal.convert.Level;

/** Decides the code page of a keymap whose format has no place to name it. */
public final class Charsets {
    public static final String UNICODE = "utf-8";

    /** The BSDs' maps for these languages say "iso", or name only their locale, and mean Latin-2. */
    private static final Pattern LATIN_2_LANGUAGE =
            Pattern.compile("(cs|cz|hr|hu|pl|si|sk)(\\.iso\\.|_[A-Z]{2}\\.(?!(?i:iso|cp|utf))).*");

    private static final Pattern DECLARATION = Pattern.compile("(?m)^# Code page: ([\\w-]{1,20})");
    private static final int HEAD_BYTES = 4096;
    private static final int RARE_LETTERS = 3;

    private Charsets() {}

    /** A comment line that says what the bytes of a file mean. Loaders skip it, and {@link #of} follows it. */
    public static String declaration(Optional<CodePage> page) {
        return "# Code page: " + page.map(CodePage::name).orElse(UNICODE) + "\n";
    }

    /** Corrects a file's declaration, or gives it one. */
    public static void declare(KeymapText file, Optional<CodePage> page, TextEdit edit) {
        Matcher old = DECLARATION.matcher(file.scanned());
        if (old.find()) {
            edit.replace(new Span(old.start(), old.end()), declaration(page).strip());
        } else {
            edit.insert(0, declaration(page));
        }
    }

    /** The source's options, with the charset that the file declares unless they name one. */
    public static Options declared(Source source) {
        Matcher found = DECLARATION.matcher(source.head(HEAD_BYTES));
        boolean usable = !isChosen(source.options())
                && found.find()
                && (CodePage.namesUnicode(found.group(1))
                        || CodePage.named(found.group(1)).isPresent());
        return usable ? source.options().with(Options.CHARSET, found.group(1)) : source.options();
    }

    /** The code page that the options name, else the one that the file declares or its name suggests. */
    public static Optional<CodePage> of(Source source) throws FormatException {
        return chosenOrGuessed(declared(source), source.name());
    }

    /** Latin-1, unless it lacks letters of the layout that another code page has. */
    public static CodePage bestFor(Layout layout) {
        List<Integer> letters = layout.rows().values().stream()
                .flatMap(row -> Stream.of(0, Level.SHIFT, Level.ALT_GR)
                        .filter(level -> level != Level.ALT_GR || layout.has(Effect.ALT_GR_LOCK) || row.altGrCaps())
                        .map(row::at))
                .filter(meaning -> meaning.is(Effect.CHARACTER) && Character.isLetter(meaning.value()))
                .map(Meaning::value)
                .toList();
        ToIntFunction<CodePage> held = page -> (int) letters.stream()
                .filter(letter -> page.code(letter) != CodePage.NONE)
                .count();
        CodePage best = CodePage.names().stream()
                .sorted(Comparator.comparing(name -> !name.startsWith("iso")))
                .flatMap(name -> CodePage.named(name).stream())
                .reduce(
                        CodePage.LATIN_1,
                        (sofar, next) -> held.applyAsInt(next) > held.applyAsInt(sofar) ? next : sofar);
        // A few rare letters under AltGr do not outweigh the fonts that exist for Latin-1.
        return held.applyAsInt(best) > held.applyAsInt(CodePage.LATIN_1) + RARE_LETTERS ? best : CodePage.LATIN_1;
    }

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
