package org.scanline.font.internal.yaff;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Numbers;
import org.scanline.font.internal.TextOutput;
import org.scanline.font.internal.boxed.BoxedGlyph;
import org.scanline.font.internal.boxed.Numbering;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;

/**
 * What the label lines of a glyph say.
 *
 * @param code its position in the font's encoding
 */
record Labels(int code, List<Integer> codePoints, List<String> sequences, String tag) {

    private static final int MOST_CODE_BYTES = 3;

    static Labels of(Glyph glyph, int code) {
        return new Labels(code, glyph.codePoints(), glyph.sequences(), glyph.name());
    }

    /** Whether the text before a colon can only be a label, and no property's key. */
    static boolean isUnmistakable(String text) {
        return text.isEmpty()
                || Character.isDigit(text.charAt(0))
                || text.startsWith("'")
                || text.startsWith("\"")
                || text.regionMatches(true, 0, "u+", 0, 2);
    }

    /** Reads the labels of one glyph, each without its colon. */
    static Labels parse(List<String> labels, Numbering numbering, LineScanner in, Place place) throws FormatException {
        List<Integer> codes = new ArrayList<>();
        List<Integer> codePoints = new ArrayList<>();
        List<String> sequences = new ArrayList<>();
        String tag = "";
        for (String label : labels) {
            if (label.isEmpty()) {
                continue;
            }
            if (label.startsWith("\"") || !isUnmistakable(label)) {
                tag = tag.isEmpty() ? YaffProperties.unquoted(label) : tag;
            } else if (Character.isDigit(label.charAt(0))) {
                codes.add(code(label, in, place));
            } else {
                int[] characters = characters(label, in, place);
                if (characters.length == 1) {
                    codePoints.add(characters[0]);
                } else {
                    sequences.add(new String(characters, 0, characters.length));
                }
            }
        }
        if (codePoints.isEmpty() && sequences.isEmpty()) {
            codes.forEach(code -> codePoints.addAll(numbering.characters(code)));
        }
        int code = codes.isEmpty() ? BoxedGlyph.NO_CODE : codes.get(0);
        return new Labels(code, List.copyOf(codePoints), List.copyOf(sequences), tag);
    }

    void appendTo(TextOutput out) {
        List<String> labels = new ArrayList<>();
        if (code != BoxedGlyph.NO_CODE) {
            labels.add(Hex.append(new StringBuilder("0x"), code, 2, Hex.LOWER).toString());
        }
        for (int codePoint : codePoints) {
            labels.add(spelt(codePoint));
        }
        for (String sequence : sequences) {
            labels.add(String.join(
                    ", ", sequence.codePoints().mapToObj(Labels::spelt).toList()));
        }
        if (!tag.isEmpty()) {
            labels.add('"' + tag.replaceAll("\\R", " ") + '"');
        }
        for (String label : labels.isEmpty() ? List.of("") : labels) {
            out.append(label).ascii(':').endLine();
        }
    }

    private static String spelt(int codePoint) {
        return Hex.append(new StringBuilder("u+"), codePoint, Hex.CODE_DIGITS, Hex.LOWER)
                .toString();
    }

    /** A list of numbers is the bytes of one code. */
    private static int code(String label, LineScanner in, Place place) throws FormatException {
        String[] parts = label.split(",");
        int code = 0;
        for (String part : parts) {
            int value = Numbers.parse(part.strip(), false).orElse(-1);
            if (value < 0 || parts.length > MOST_CODE_BYTES || parts.length > 1 && value >= CodePage.SIZE) {
                throw in.error(place, "the label '" + label + "' is no code such as 65, 0x41 or 0x30, 0x21");
            }
            code = code << Byte.SIZE | value;
        }
        return code;
    }

    private static int[] characters(String label, LineScanner in, Place place) throws FormatException {
        if (label.length() > 2 && label.startsWith("'") && label.endsWith("'") && !label.matches("'.+',\\s*'.+'")) {
            return label.substring(1, label.length() - 1).codePoints().toArray();
        }
        IntStream.Builder characters = IntStream.builder();
        for (String part : label.split(",")) {
            String item = part.strip();
            OptionalInt codePoint = Numbers.codePoint(item);
            if (codePoint.isPresent()) {
                characters.add(codePoint.getAsInt());
            } else if (item.length() > 2 && item.startsWith("'") && item.endsWith("'")) {
                item.substring(1, item.length() - 1).codePoints().forEach(characters);
            } else {
                throw in.error(place, "the label " + label + " is no character such as u+0041 or 'A'");
            }
        }
        return characters.build().toArray();
    }
}
