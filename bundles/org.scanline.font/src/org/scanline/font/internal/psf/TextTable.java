package org.scanline.font.internal.psf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scanline.font.BitmapFont;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.LineScanner;
import org.scanline.font.internal.Numbers;
import org.scanline.font.internal.Tally;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** A Unicode table in text: on each line a slot or a range of slots, and the characters that it shows. */
public final class TextTable {
    private static final int SLOT_DIGITS = 3;

    private final Map<Integer, List<Integer>> codePoints = new HashMap<>();
    private final Map<Integer, List<String>> sequences = new HashMap<>();
    private final LineScanner in;
    private final int slots;
    private int entries;

    private TextTable(Source source, int slots) {
        this.in = new LineScanner(source);
        this.slots = slots;
    }

    public static TextTable read(Source source, int slots, Report report) throws FormatException {
        TextTable table = new TextTable(source, slots);
        Tally beyond = new Tally();
        while (table.in.advance()) {
            String rule = table.in.rest().split("#", 2)[0].strip();
            if (!rule.isEmpty() && !table.readRule(rule)) {
                beyond.add(table.in.place());
            }
        }
        if (table.entries == 0 && beyond.count() == 0) {
            report.warn(Place.NOWHERE, "the table gives no slot a character");
        }
        beyond.warn(report, "the font has only " + slots + " slots, so the rules for %s are ignored");
        return table;
    }

    public static String write(BitmapFont font) {
        StringBuilder out = new StringBuilder("#\n# Unicode table of a font with " + font.size() + " slots\n#\n");
        for (int slot = 0; slot < font.size(); slot++) {
            StringJoiner items = new StringJoiner(" ");
            font.codePointsOf(slot).forEach(codePoint -> items.add(spelt(codePoint)));
            for (String sequence : font.glyph(slot).sequences()) {
                items.add(sequence.codePoints().mapToObj(TextTable::spelt).collect(Collectors.joining(", ")));
            }
            Hex.append(out.append("0x"), slot, SLOT_DIGITS, Hex.LOWER)
                    .append('\t')
                    .append(items)
                    .append('\n');
        }
        return out.toString();
    }

    public BitmapFont applyTo(BitmapFont font) {
        return font.withGlyphs(IntStream.range(0, font.size())
                .mapToObj(slot -> font.glyph(slot)
                        .withCodePoints(codePoints.getOrDefault(slot, List.of()))
                        .withSequences(sequences.getOrDefault(slot, List.of())))
                .toList());
    }

    private static String spelt(int codePoint) {
        return Hex.append(new StringBuilder("U+"), codePoint, Hex.CODE_DIGITS, Hex.LOWER)
                .toString();
    }

    /** Returns whether the font has all of the rule's slots. */
    private boolean readRule(String rule) throws FormatException {
        String[] items = String.join(" ", rule.split("\\s+"))
                .replaceAll(" ?([-,]) ?", "$1")
                .split(" ");
        String[] range = items[0].split("-", 2);
        int first = slot(range[0]);
        int last = slot(range[range.length - 1]);
        if (last < first) {
            throw in.error("the range " + items[0] + " runs backwards");
        }
        for (int item = 1; item < items.length; item++) {
            if (items[item].contains(",")) {
                addSequence(first, items[item]);
            } else {
                addCharacters(first, last, items[item]);
            }
        }
        return last < slots || items.length == 1;
    }

    private void addSequence(int slot, String item) throws FormatException {
        StringBuilder sequence = new StringBuilder();
        for (String part : item.split(",", -1)) {
            sequence.appendCodePoint(codePoint(part));
        }
        count();
        sequences.computeIfAbsent(slot, key -> new ArrayList<>()).add(sequence.toString());
    }

    private void addCharacters(int first, int last, String item) throws FormatException {
        boolean idem = item.equalsIgnoreCase("idem");
        String[] range = item.split("-", 2);
        int from = idem ? first : codePoint(range[0]);
        int step = idem || range.length == 2 ? 1 : 0;
        if (range.length == 2 && codePoint(range[1]) - from != last - first) {
            throw in.error("the range " + item + " does not have as many characters as there are slots");
        }
        for (int slot = first; slot <= Math.min(last, slots - 1); slot++) {
            count();
            codePoints.computeIfAbsent(slot, key -> new ArrayList<>()).add(from + (slot - first) * step);
        }
    }

    private void count() throws FormatException {
        if (++entries > Character.MAX_CODE_POINT) {
            throw in.error("the table has more entries than Unicode has characters");
        }
    }

    private int slot(String text) throws FormatException {
        int slot = Numbers.parse(text, true).orElse(-1);
        if (slot < 0) {
            throw in.error("a slot such as 0x41 is expected, not '" + text + "'");
        }
        return slot;
    }

    private int codePoint(String text) throws FormatException {
        return Numbers.codePoint(text)
                .orElseThrow(() -> in.error("a character such as U+0041 is expected, not '" + text + "'"));
    }
}
