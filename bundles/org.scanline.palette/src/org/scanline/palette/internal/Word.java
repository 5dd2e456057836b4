package org.scanline.palette.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.palette.Rgb;

/**
 * A piece of a text file that spells a level or a colour.
 *
 * @param start its index in the file's text
 */
record Word(String text, int start) {
    private static final Pattern LEVEL = Pattern.compile("0*(\\d{1,9})|0[xX](\\p{XDigit}{1,7})");
    private static final Pattern BETWEEN_SEPARATORS = Pattern.compile("[^\\s,]+");
    private static final int QUOTED_LENGTH = 40;

    static Word of(Text.Line line) {
        return new Word(
                line.text().strip(),
                line.offset()
                        + line.text().length()
                        - line.text().stripLeading().length());
    }

    /** A group of a match on this word's text. */
    Word group(MatchResult match, int group) {
        return new Word(match.group(group), start + match.start(group));
    }

    /** The parts between commas and blanks. */
    List<Word> split() {
        return BETWEEN_SEPARATORS
                .matcher(text)
                .results()
                .map(match -> group(match, 0))
                .toList();
    }

    int end() {
        return start + text.length();
    }

    /** For a message. */
    String quoted() {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    FormatException error(Source source, String message) {
        return source.error(source.text().placeOf(start), message);
    }

    /** A decimal or {@code 0x} number up to 255. */
    int level(Source source) throws FormatException {
        Matcher number = LEVEL.matcher(text);
        if (number.matches()) {
            int level = isHex() ? Integer.parseInt(number.group(2), 16) : Integer.parseInt(number.group(1));
            if (level <= Rgb.MAX) {
                return level;
            }
        }
        throw error(source, "expected a number from 0 to 255, not " + quoted());
    }

    /** Keeps the radix, and the spelling of a level that has not changed. */
    void rewriteLevel(Patch patch, int oldLevel, int level) {
        if (level != oldLevel) {
            patch.replace(start, end(), isHex() ? "0x" + HexFormat.of().toHexDigits((byte) level) : "" + level);
        }
    }

    /** Sets an entry to these six digits, with or without {@code #}. */
    void setHex(Settings settings, int entry, Source source) throws FormatException {
        boolean marked = text.startsWith("#");
        OptionalInt rgb = Rgb.parseHex(text);
        if (rgb.isEmpty() || text.length() != (marked ? 7 : 6)) {
            throw error(source, "expected a colour of six hexadecimal digits, not " + quoted());
        }
        settings.set(
                entry,
                rgb.getAsInt(),
                (patch, changed) ->
                        patch.replaceHex(start, end(), Rgb.hex(changed).substring(marked ? 0 : 1)));
    }

    /** Sets an entry to the levels of red, green and blue in the first three words. */
    static void setLevels(Settings settings, int entry, List<Word> words, Source source) throws FormatException {
        int old = Rgb.of(
                words.get(0).level(source),
                words.get(1).level(source),
                words.get(2).level(source));
        settings.set(entry, old, (patch, rgb) -> {
            for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
                words.get(channel).rewriteLevel(patch, Rgb.channel(old, channel), Rgb.channel(rgb, channel));
            }
        });
    }

    private boolean isHex() {
        return text.regionMatches(true, 0, "0x", 0, 2);
    }
}
