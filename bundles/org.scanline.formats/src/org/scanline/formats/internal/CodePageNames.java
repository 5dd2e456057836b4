package org.scanline.formats.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The many ways in which systems and file names spell code pages. */
public final class CodePageNames {
    /** The part of ISO 8859 for Latin-1, Latin-2 and so on. */
    private static final List<Integer> LATIN_PARTS = List.of(1, 2, 3, 4, 9, 10, 13, 14, 15, 16);

    private CodePageNames() {}

    public static Optional<String> canonical(String spelling) {
        if (CodePageTables.NAMES.contains(spelling)) {
            return Optional.of(spelling);
        }
        String squeezed = spelling.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        String name =
                switch (squeezed) {
                    case "iso" -> "iso-8859-1";
                    case "ibm", "pc" -> "cp437";
                    case "koi8", "koi8r" -> "koi8-r";
                    case "koi8u" -> "koi8-u";
                    case "cp866u" -> "cp1125";
                    case "armscii8" -> "armscii-8";
                    case "tis620" -> "iso-8859-11";
                    case "ascii", "usascii" -> "us-ascii";
                    default -> numbered(squeezed);
                };
        return Optional.of(name).filter(CodePageTables.NAMES::contains);
    }

    public static Optional<String> mentionedIn(String fileName) {
        Matcher mention = Pattern.compile("(?<![a-z])(iso[-_]?8859[-_]\\d+|iso\\d{0,2}(?![a-z\\d])|latin\\d+"
                        + "|(cp|ibm)\\d{3,4}u?|koi8(-?[ru])?|armscii-?8|pt154|us-ascii)")
                .matcher(fileName.toLowerCase(Locale.ROOT));
        while (mention.find()) {
            Optional<String> name = canonical(mention.group());
            if (name.isPresent()) {
                return name;
            }
        }
        return Optional.empty();
    }

    private static String numbered(String squeezed) {
        Matcher parts = Pattern.compile("(iso8859|8859|iso|latin|cp|ibm|windows|)(\\d{1,4})")
                .matcher(squeezed);
        if (!parts.matches()) {
            return squeezed;
        }
        int number = Integer.parseInt(parts.group(2));
        return switch (parts.group(1)) {
            case "iso8859", "8859", "iso" -> "iso-8859-" + number;
            case "latin" ->
                number >= 1 && number <= LATIN_PARTS.size() ? "iso-8859-" + LATIN_PARTS.get(number - 1) : squeezed;
            default -> "cp" + number;
        };
    }
}
