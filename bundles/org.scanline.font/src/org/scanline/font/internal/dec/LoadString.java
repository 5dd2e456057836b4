package org.scanline.font.internal.dec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanline.font.internal.Numbers;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/**
 * One DECDLD string in a file.
 *
 * @param start the index of its introducer
 * @param dataStart the index of its first glyph
 * @param dataEnd the index of its terminator
 * @param end the index after its terminator
 */
record LoadString(List<Integer> parameters, String name, int start, int dataStart, int dataEnd, int end) {
    static final String INTRODUCER = "\033P";
    static final String TERMINATOR = "\033\\";
    static final int POSITIONS = 96;
    static final int VT220_WIDTH = 8;
    static final int VT220_HEIGHT = 10;

    /** Width parameters from 2 up to this one name the VT220's cells of 5, 6 and 7 columns. */
    static final int LAST_VT220_SIZE = 4;

    private static final Pattern HEADER =
            Pattern.compile("(?:\033P|\u0090)([0-9;]{0,64})[\r\n]{0,2}\\{([ -/]{0,2}[0-~])");
    private static final Pattern FONTEDIT = Pattern.compile("\033P1;\\d+;1;0;0;0\\{ @[^;\033]*+\033");
    private static final Pattern END = Pattern.compile("\033\\\\?|\u009C");
    private static final int HEAD_BYTES = 16 << 10;
    private static final int MOST_STRINGS = 1 << 16;

    /** Whether the first string has fontedit's form; nothing if there is no string. */
    static Optional<Boolean> startsAsFontedit(Source source) {
        String head = source.head(HEAD_BYTES);
        Matcher header = HEADER.matcher(head);
        return header.find()
                ? Optional.of(FONTEDIT.matcher(head)
                        .region(header.start(), head.length())
                        .lookingAt())
                : Optional.empty();
    }

    static List<LoadString> allIn(Source source) throws FormatException {
        Text text = source.text();
        Matcher header = HEADER.matcher(text.content());
        Matcher end = END.matcher(text.content());
        List<LoadString> strings = new ArrayList<>();
        for (int from = 0; header.find(from); from = end.end()) {
            if (!end.find(header.end()) || end.group().equals("\033")) {
                throw source.error(text.placeOf(header.start()), "this string is cut short: it does not end in ESC \\");
            }
            if (strings.size() == MOST_STRINGS) {
                throw source.error(text.placeOf(header.start()), "there are more than " + MOST_STRINGS + " strings");
            }
            List<Integer> parameters = Arrays.stream(header.group(1).split(";"))
                    .map(digits ->
                            digits.isEmpty() ? 0 : Numbers.parse(digits, 10).orElse(Short.MAX_VALUE))
                    .toList();
            strings.add(
                    new LoadString(parameters, header.group(2), header.start(), header.end(), end.start(), end.end()));
        }
        if (strings.isEmpty()) {
            throw source.error(Place.NOWHERE, "this is not a soft font: it has no string that starts with ESC P and {");
        }
        return strings;
    }

    /** The position of the first glyph, from 0 for the space. fontedit counts from 0 although its sets have 94. */
    int first(boolean fontedit) {
        return fontedit || has96() ? parameter(1) : Math.max(1, parameter(1));
    }

    boolean has96() {
        return parameter(7) == 1;
    }

    boolean hasVt220Size() {
        return parameter(3) >= 2 && parameter(3) <= LAST_VT220_SIZE;
    }

    /** The declared width, or 0. */
    int width() {
        return hasVt220Size() ? parameter(3) + 3 : parameter(3);
    }

    /** The declared height, or 0. */
    int height() {
        return hasVt220Size() ? VT220_HEIGHT : parameter(6);
    }

    /** Strings with the same label load glyphs of the same font. */
    String label() {
        String size = width() == 0 && height() == 0 ? "" : " " + width() + "x" + height();
        String screen = parameter(4) > 1 ? " screen " + parameter(4) : "";
        return name.replace(" ", "SP") + size + screen;
    }

    /** The header of a string that adds a glyph to this one's font, and erases nothing else. */
    String headerFor(int position) {
        List<String> changed = new ArrayList<>();
        for (int index = 0; index < Math.max(3, parameters.size()); index++) {
            changed.add(Integer.toString(index == 1 ? position : index == 2 ? 1 : parameter(index)));
        }
        return INTRODUCER + String.join(";", changed) + "{" + name;
    }

    private int parameter(int index) {
        return index < parameters.size() ? parameters.get(index) : 0;
    }
}
