package org.scanline.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.scanline.formats.internal.CodePageNames;
import org.scanline.formats.internal.CodePageTables;

/** An 8-bit character set. There is one instance for each name. */
public final class CodePage {
    public static final int SIZE = 256;

    /** Stands for a byte without a character, and for a character without a byte. */
    public static final int NONE = -1;

    private static final Map<String, CodePage> KNOWN = new ConcurrentHashMap<>();

    public static final CodePage CP437 = known("cp437");
    public static final CodePage LATIN_1 = known("iso-8859-1");

    private static final int DELETE = 0x7F;

    /** What a PC's character generator shows for the codes 1 to 31. */
    private static final String PC_PICTURES = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private final String name;
    private final int[] codePoints;
    private final Map<Integer, Integer> codes = new HashMap<>();

    private CodePage(String name) {
        this.name = name;
        this.codePoints = CodePageTables.codePoints(name);
        for (int code = SIZE - 1; code >= 0; code--) {
            codes.put(codePoints[code], code);
        }
        codes.remove(NONE);
    }

    public static List<String> names() {
        return CodePageTables.NAMES;
    }

    /** Takes the usual spellings: {@code ISO8859-2}, {@code latin2}, {@code iso02}, {@code IBM437}, {@code 850}. */
    public static Optional<CodePage> named(String name) {
        Optional<String> canonical = CodePageNames.canonical(name);
        return canonical.isPresent() ? Optional.of(known(canonical.get())) : Optional.empty();
    }

    /** The code page that a file name such as {@code iso02-8x16.fnt} or {@code ru.koi8-r.kbd} mentions first. */
    public static Optional<CodePage> guess(String fileName) {
        return CodePageNames.mentionedIn(FileNames.unpackedName(fileName)).map(CodePage::known);
    }

    public static boolean namesUnicode(String name) {
        return name.equalsIgnoreCase("utf-8") || name.equalsIgnoreCase("utf8");
    }

    /** The message for a name that is neither a code page nor UTF-8. */
    public static String unknown(String name) {
        return "unknown character set '" + name + "'; use utf-8 or one of " + String.join(", ", names());
    }

    private static CodePage known(String name) {
        return KNOWN.computeIfAbsent(name, CodePage::new);
    }

    public String name() {
        return name;
    }

    /** The character that a byte means in text, or {@link #NONE}. Control codes are themselves. */
    public int codePoint(int code) {
        return codePoints[code];
    }

    /** The byte that means this character in text, or {@link #NONE}. */
    public int code(int codePoint) {
        return codes.getOrDefault(codePoint, NONE);
    }

    /** The character that a font shows in this slot, or {@link #NONE}. DOS code pages have pictures for controls. */
    public int picture(int slot) {
        if (CodePageTables.isDos(name) && slot > 0 && slot < ' ') {
            return PC_PICTURES.charAt(slot - 1);
        }
        if (CodePageTables.isDos(name) && slot == DELETE) {
            return '⌂';
        }
        return Character.isISOControl(codePoints[slot]) ? NONE : codePoints[slot];
    }

    /** Characters that the code page lacks become question marks. */
    public byte[] encode(String text) {
        int[] characters = text.codePoints().toArray();
        byte[] bytes = new byte[characters.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = codes.getOrDefault(characters[i], (int) '?').byteValue();
        }
        return bytes;
    }

    /** Bytes without a character become U+FFFD. */
    public String decode(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte code : bytes) {
            int codePoint = codePoints[code & 0xFF];
            text.appendCodePoint(codePoint == NONE ? '\uFFFD' : codePoint);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
