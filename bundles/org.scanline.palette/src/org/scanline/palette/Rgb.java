package org.scanline.palette;

import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arithmetic on colours held as {@code 0xRRGGBB}. */
public final class Rgb {
    /** Channels are numbered red, green, blue from 0. */
    public static final int CHANNELS = 3;

    public static final int MAX = 255;
    public static final int MAX_SIX_BIT = 63;

    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6}|\\p{XDigit}{3})");

    private Rgb() {}

    public static int of(int red, int green, int blue) {
        if (((red | green | blue) & ~MAX) != 0) {
            throw new IllegalArgumentException("not a colour: " + red + ", " + green + ", " + blue);
        }
        return red << 16 | green << 8 | blue;
    }

    /** The colour whose channel {@code n} has the level that the function gives for {@code n}. */
    public static int ofChannels(IntUnaryOperator level) {
        return of(level.applyAsInt(0), level.applyAsInt(1), level.applyAsInt(2));
    }

    public static int red(int rgb) {
        return channel(rgb, 0);
    }

    public static int green(int rgb) {
        return channel(rgb, 1);
    }

    public static int blue(int rgb) {
        return channel(rgb, 2);
    }

    public static int channel(int rgb, int channel) {
        return rgb >> 8 * (2 - channel) & MAX;
    }

    public static int withChannel(int rgb, int channel, int level) {
        return ofChannels(each -> each == channel ? level : channel(rgb, each));
    }

    /** A DAC level as 8 bits; {@link #narrow} gives it back exactly. */
    public static int widen(int sixBits) {
        return sixBits << 2 | sixBits >> 4;
    }

    public static int narrow(int eightBits) {
        return eightBits >> 2;
    }

    /** Such as {@code #aa5500}. */
    public static String hex(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    /** Takes six digits, or three that stand doubled, with or without {@code #}. */
    public static OptionalInt parseHex(String text) {
        Matcher hex = HEX.matcher(text.strip());
        if (!hex.matches()) {
            return OptionalInt.empty();
        }
        String digits = hex.group(1);
        return OptionalInt.of(
                Integer.parseInt(digits.length() == CHANNELS ? digits.replaceAll(".", "$0$0") : digits, 16));
    }

    /** One of the EGA's 64 colours: bits 2, 1, 0 are two thirds of red, green, blue, and bits 5, 4, 3 one third. */
    public static int ega(int number) {
        return ofChannels(channel -> 0xAA * (number >> 2 - channel & 1) + 0x55 * (number >> 5 - channel & 1));
    }
}
