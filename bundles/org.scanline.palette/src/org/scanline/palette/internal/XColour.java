package org.scanline.palette.internal;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.PackagedFiles;
import org.scanline.palette.Rgb;

/** The ways in which X11 spells a colour. */
final class XColour {
    private static final Pattern ALPHA = Pattern.compile("\\[[^]]*]");
    private static final Pattern DIGITS = Pattern.compile("#((?:\\p{XDigit}{3}){1,4})");
    private static final Pattern SCALED =
            Pattern.compile("(?i)rgba?:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})(?:/\\p{XDigit}{1,4})?");
    private static final Properties NAMES = PackagedFiles.properties(XColour.class, "x-colours.properties");

    private XColour() {}

    /** The length of the {@code [alpha]} that a value begins with, or 0. */
    static int alphaLength(String value) {
        Matcher alpha = ALPHA.matcher(value);
        return alpha.lookingAt() ? alpha.end() : 0;
    }

    static OptionalInt parse(String value) {
        String colour = value.substring(alphaLength(value)).strip();
        Matcher digits = DIGITS.matcher(colour);
        if (digits.matches()) {
            int width = digits.group(1).length() / Rgb.CHANNELS;
            // These digits are the high bits, so #fff is not white.
            return OptionalInt.of(Rgb.ofChannels(
                    c -> Integer.parseInt(digits.group(1), c * width, (c + 1) * width, 16) << 8 >> 4 * width));
        }
        Matcher scaled = SCALED.matcher(colour);
        if (scaled.matches()) {
            return OptionalInt.of(Rgb.ofChannels(channel -> scale(scaled.group(channel + 1))));
        }
        return Rgb.parseHex(NAMES.getProperty(
                colour.toLowerCase(Locale.ROOT).replace(" ", "").replace("grey", "gray"), ""));
    }

    private static int scale(String digits) {
        return Math.round(Integer.parseInt(digits, 16) * (float) Rgb.MAX / ((1 << 4 * digits.length()) - 1));
    }
}
