package org.scanline.console.internal.config;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.console.Setting;
import org.scanline.console.internal.Numbers;
import org.scanline.formats.Suggestions;
import org.tomlj.Toml;
import org.tomlj.TomlArray;

/** Judges what a key was given by its {@link Setting}. */
public final class Values {
    private static final List<String> YES = List.of("true", "1", "on", "yes", "");
    private static final List<String> NO = List.of("false", "0", "off", "no");

    private Values() {}

    /** The entry's values in their usual spelling, or the default if they are absent or faulty. */
    public static List<String> inForce(Setting setting, @Nullable Entry entry) {
        if (entry == null || fault(setting, entry).isPresent()) {
            return setting.fallback().isEmpty() ? List.of() : List.of(setting.fallback());
        }
        return entry.values().stream()
                .map(value -> canonical(setting, value))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Takes apart what follows the equals sign of an override. */
    public static List<String> split(String key, String value) {
        if (value.startsWith("[") && Toml.parse("list = " + value).get("list") instanceof TomlArray array) {
            return array.toList().stream().map(String::valueOf).toList();
        }
        boolean severalFonts = key.endsWith(Setting.FONT) && value.contains(",") && !new File(value).exists();
        return severalFonts ? List.of(value.split(",")) : List.of(value);
    }

    static Optional<String> fault(Setting setting, Entry entry) {
        if (entry.values().size() != 1 && !setting.kind().isList()) {
            return Optional.of("'" + setting.key() + "' takes one value, not a list");
        }
        for (String value : entry.values()) {
            if (!allows(setting, canonical(setting, value))) {
                return Optional.of("'" + setting.key() + "' cannot be '" + value + "'; " + advice(setting, value));
            }
        }
        return Optional.empty();
    }

    private static String canonical(Setting setting, String value) {
        String lower = value.toLowerCase(Locale.ROOT);
        if (setting.kind() == Setting.Kind.FLAG) {
            // The kernel counts an option as on when it is bare or has any number but 0.
            boolean on = YES.contains(lower) || Numbers.parse(value).orElse(0) != 0;
            return on || NO.contains(lower) ? Boolean.toString(on) : value;
        }
        return setting.kind() != Setting.Kind.CHOICE
                ? value
                : setting.choices().stream()
                        .filter(value::equalsIgnoreCase)
                        .findFirst()
                        .orElse(value);
    }

    private static boolean allows(Setting setting, String value) {
        return switch (setting.kind()) {
            case CHOICE -> setting.choices().contains(value);
            case FLAG -> value.equals("true") || value.equals("false");
            case NUMBER ->
                Numbers.parse(value).stream().anyMatch(n -> n >= setting.minimum() && n <= setting.maximum());
            case FILE, FONTS -> isPath(value);
            case TEXT, COMMANDS -> true;
        };
    }

    private static String advice(Setting setting, String value) {
        return switch (setting.kind()) {
            case CHOICE ->
                "use one of " + String.join(", ", setting.choices()) + Suggestions.hint(value, setting.choices());
            case FLAG -> "use true or false";
            case NUMBER ->
                setting.minimum() == setting.maximum()
                        ? "use " + setting.minimum()
                        : "use a whole number from " + setting.minimum() + " to " + setting.maximum();
            case FILE, FONTS, TEXT, COMMANDS -> "use a file name";
        };
    }

    private static boolean isPath(String value) {
        try {
            Path.of(value);
            return true;
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
