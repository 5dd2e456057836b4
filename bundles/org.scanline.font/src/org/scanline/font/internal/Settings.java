package org.scanline.font.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** Reads the options of font formats, and offers them as choices. */
public final class Settings {
    private static final String YES = "yes";
    private static final String NO = "no";

    private final Options options;
    private final String file;

    public Settings(Options options, String file) {
        this.options = options;
        this.file = file;
    }

    public static Settings of(Source source) {
        return new Settings(source.options(), source.name());
    }

    /** What the slots of a file without a table mean: as the user says, as its name suggests, or code page 437. */
    public static CodePage codePage(Source source) throws FormatException {
        Optional<CodePage> named = source.codePage();
        return named.isPresent() ? named.get() : CodePage.guess(source.name()).orElse(CodePage.CP437);
    }

    public static Choice codePageChoice(Source source) {
        CodePage page = source.options()
                .get(Options.CHARSET)
                .flatMap(CodePage::named)
                .orElse(CodePage.guess(source.name()).orElse(CodePage.CP437));
        return new Choice(Options.CHARSET, "Code page", page.name(), CodePage.names());
    }

    public static Choice numberChoice(String key, String label, int value) {
        return new Choice(key, label, Integer.toString(value), List.of());
    }

    public static Choice flagChoice(String key, String label, boolean value) {
        return new Choice(key, label, value ? YES : NO, List.of(NO, YES));
    }

    public boolean has(String key) {
        return options.get(key).isPresent();
    }

    public int number(String key, int otherwise, int least, int most) throws FormatException {
        Optional<String> text = options.get(key);
        if (text.isEmpty()) {
            return otherwise;
        }
        OptionalInt value = Numbers.parse(text.get().strip(), false);
        if (value.isEmpty() || value.getAsInt() < least || value.getAsInt() > most) {
            throw error(key + " must be a number from " + least + " to " + most + ", not '" + text.get() + "'");
        }
        return value.getAsInt();
    }

    public boolean flag(String key, boolean otherwise) throws FormatException {
        String value = oneOf(key, otherwise ? YES : NO, List.of(YES, NO, "true", "false"));
        return value.equals(YES) || value.equals("true");
    }

    public String oneOf(String key, String otherwise, List<String> values) throws FormatException {
        String value = options.get(key).orElse(otherwise);
        for (String known : values) {
            if (known.equalsIgnoreCase(value)) {
                return known;
            }
        }
        throw error(key + " must be one of " + String.join(", ", values) + ", not '" + value + "'");
    }

    public Optional<CodePage> codePage(String key) throws FormatException {
        Optional<String> name = options.get(key);
        if (name.isEmpty() || CodePage.namesUnicode(name.get())) {
            return Optional.empty();
        }
        return Optional.of(CodePage.named(name.get()).orElseThrow(() -> error(CodePage.unknown(name.get()))));
    }

    private FormatException error(String message) {
        return new FormatException(file, Place.NOWHERE, message);
    }
}
