package org.scanline.keymap.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.formats.TextStyle;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Origin;

/** The text of one keymap file, with what it takes to point into it and to save it as it was. */
public final class KeymapText {
    /** Of a file with all that it includes. The largest real keymaps have a thirtieth of it. */
    public static final int MAX_BYTES = 8 << 20;

    /** Messages quote the file, in which a word may have any length. */
    private static final Pattern LONG_WORD = Pattern.compile("(\\w{100})\\w++");

    private final String name;
    private final Optional<Path> path;
    private final Text text;
    private final boolean included;
    private final String scanned;
    private final int[] lineStarts;

    private KeymapText(String name, Optional<Path> path, Text text, boolean included) {
        this.name = name;
        this.path = path;
        this.text = text;
        this.included = included;
        String content = text.style().lineEnd().equals("\r") ? text.content().replace('\r', '\n') : text.content();
        this.scanned = content;
        this.lineStarts = IntStream.rangeClosed(0, content.length())
                .filter(at -> at == 0 || content.charAt(at - 1) == '\n')
                .toArray();
    }

    public static KeymapText of(Source source) throws FormatException {
        return of(source, false);
    }

    public static KeymapText of(Source source, boolean included) throws FormatException {
        if (source.size() > MAX_BYTES) {
            throw source.error(Place.NOWHERE, "the keymap is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        return new KeymapText(source.name(), source.path(), source.text(), included);
    }

    public static KeymapText generated(String name, String content) {
        return new KeymapText(name, Optional.empty(), new Text(content, TextStyle.PLAIN), false);
    }

    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return path;
    }

    public boolean isIncluded() {
        return included;
    }

    public String content() {
        return text.content();
    }

    /** The content for a parser: the same length, and every line ends in LF. A CR may stand before it. */
    public String scanned() {
        return scanned;
    }

    public String lineEnd() {
        return text.style().lineEnd();
    }

    public byte[] bytes() {
        return text.style().encode(text.content());
    }

    /** The bytes that a loader sees for a part of the content, one character each. */
    public String bytesOf(String part) {
        return text.style().charset().equals(StandardCharsets.ISO_8859_1)
                ? part
                : new String(part.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** The character that a quoted part of the content is in UTF-8, unless it is a single byte. */
    public Optional<Integer> utf8Character(String part) {
        byte[] bytes = bytesOf(part).getBytes(StandardCharsets.ISO_8859_1);
        String decoded = new String(bytes, StandardCharsets.UTF_8);
        return bytes.length > 1 && decoded.codePointCount(0, decoded.length()) == 1 && decoded.charAt(0) != '\uFFFD'
                ? Optional.of(decoded.codePointAt(0))
                : Optional.empty();
    }

    public int lineStart(int offset) {
        return lineStarts[lineIndex(offset)];
    }

    /** The start of the next line, or the end of the text. */
    public int nextLineStart(int offset) {
        int next = lineIndex(offset) + 1;
        return next < lineStarts.length ? lineStarts[next] : scanned.length();
    }

    public Origin origin(int offset) {
        return new Origin(name, lineIndex(offset) + 1, offset - lineStart(offset) + 1, included);
    }

    public Flaw flaw(Flaw.Kind kind, int offset, String message) {
        return new Flaw(kind, origin(offset), LONG_WORD.matcher(message).replaceAll("$1…"));
    }

    public FormatException error(Flaw.Kind kind, int offset, String message) {
        return new FormatException(flaw(kind, offset, message).diagnostic(Severity.ERROR));
    }

    /** What a loader that reads bytes and LF has against the way the file was saved. */
    public List<Flaw> savingFlaws(String loader, boolean needsLastNewline) {
        List<Flaw> flaws = new ArrayList<>();
        if (isUtf16() || text.style().byteOrderMark()) {
            String cause = isUtf16() ? "is in UTF-16" : "starts with a byte-order mark";
            flaws.add(flaw(
                    Flaw.Kind.ENCODING,
                    0,
                    "the file " + cause + ", so " + loader + " would fail; save it as plain text"));
        }
        Matcher outsideComment = Pattern.compile(lineEnd().equals("\r") ? "\r" : "(?dm)^[^#!\r\n]*+\r")
                .matcher(content());
        if (outsideComment.find()) {
            flaws.add(flaw(
                    Flaw.Kind.CARRIAGE_RETURN,
                    outsideComment.end() - 1,
                    "the lines end in " + (lineEnd().equals("\r") ? "CR" : "CR LF") + ", so " + loader
                            + " would fail; save the file with LF alone"));
        }
        String lastLine = scanned.substring(lineStart(scanned.length()));
        if (needsLastNewline && !lastLine.isBlank()) {
            flaws.add(flaw(
                    Flaw.Kind.LAST_NEWLINE,
                    scanned.length(),
                    "the last line has no newline, so " + loader + " would fail; add one"));
        }
        return flaws;
    }

    /** Without the {@link #savingFlaws}. */
    public KeymapText plain() {
        String content = text.content().replace("\r\n", "\n");
        content = lineEnd().equals("\r") ? content.replace('\r', '\n') : content;
        TextStyle style =
                isUtf16() ? TextStyle.PLAIN : new TextStyle(text.style().charset(), false, "\n");
        return new KeymapText(name, path, new Text(content.endsWith("\n") ? content : content + "\n", style), included);
    }

    public TextEdit edit() {
        return new TextEdit(this);
    }

    KeymapText withContent(String content) {
        return new KeymapText(name, path, new Text(content, text.style()), included);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeymapText file && text.equals(file.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    private boolean isUtf16() {
        return text.style().charset().name().startsWith("UTF-16");
    }

    private int lineIndex(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }
}
