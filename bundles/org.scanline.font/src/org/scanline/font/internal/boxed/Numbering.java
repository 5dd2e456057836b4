package org.scanline.font.internal.boxed;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.internal.Settings;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Source;

/** What the codes of a file's glyphs mean. */
public final class Numbering {
    public static final Numbering UNICODE = new Numbering(null, null, 0);
    public static final Numbering UNKNOWN = new Numbering(null, null, 0);

    /** X11 numbers the East Asian sets with 7-bit pairs; EUC sets the top bits. */
    private static final int EUC = 0x8080;

    private static final int MOST_PAIR = 0xFFFF;
    private static final Map<String, String> DOUBLE_BYTE =
            Map.of("jisx0208", "EUC-JP", "gb2312", "GB2312", "ksc5601", "EUC-KR", "big5", "Big5");

    private final @Nullable CodePage page;
    private final @Nullable Charset doubleByte;
    private final int setBits;

    private Numbering(@Nullable CodePage page, @Nullable Charset doubleByte, int setBits) {
        this.page = page;
        this.doubleByte = doubleByte;
        this.setBits = setBits;
    }

    public static Numbering of(CodePage page) {
        return new Numbering(page, null, 0);
    }

    /** Takes names such as {@code ISO10646-1}, {@code KOI8-R}, {@code IBM-CP437} and {@code JISX0208.1983-0}. */
    public static Numbering named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.startsWith("iso10646")
                || lower.startsWith("unicode")
                || lower.startsWith("ucs")
                || CodePage.namesUnicode(lower)) {
            return UNICODE;
        }
        for (Map.Entry<String, String> set : DOUBLE_BYTE.entrySet()) {
            if (lower.startsWith(set.getKey()) && Charset.isSupported(set.getValue())) {
                return new Numbering(
                        null, Charset.forName(set.getValue()), set.getKey().equals("big5") ? 0 : EUC);
            }
        }
        return CodePage.named(lower.startsWith("iso646.1991") ? "us-ascii" : lower)
                .or(() -> CodePage.named(lower.substring(lower.indexOf('-') + 1).replaceFirst("^\\d{1,2}$", "")))
                .map(Numbering::of)
                .orElse(UNKNOWN);
    }

    /** This numbering, or the user's code page if the file leaves it open. */
    public Numbering orChosen(Source source, Numbering otherwise) throws FormatException {
        if (this != UNKNOWN) {
            return this;
        }
        return Settings.of(source).codePage(Options.CHARSET).map(Numbering::of).orElse(otherwise);
    }

    public Optional<CodePage> codePage() {
        return Optional.ofNullable(page);
    }

    /** The character of a code, as a list of one or none. */
    public List<Integer> characters(int code) {
        int character = code < 0 ? CodePage.NONE : character(code);
        return Character.isValidCodePoint(character) ? List.of(character) : List.of();
    }

    private int character(int code) {
        CodePage single = page;
        Charset charset = doubleByte;
        if (single != null && code < CodePage.SIZE) {
            return single.picture(code);
        }
        if (charset != null && code >= CodePage.SIZE && code <= MOST_PAIR) {
            int pair = code | setBits;
            int first = new String(new byte[] {(byte) (pair >> Byte.SIZE), (byte) pair}, charset).codePointAt(0);
            return first == '\uFFFD' ? CodePage.NONE : first;
        }
        return this == UNICODE || single == CodePage.LATIN_1 ? code : CodePage.NONE;
    }
}
