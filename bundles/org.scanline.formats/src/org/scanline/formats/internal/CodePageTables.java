package org.scanline.formats.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import org.scanline.formats.PackagedFiles;

/** The characters of each code page: from the JDK where it has them, else from a table beside this class. */
public final class CodePageTables {
    public static final List<String> NAMES =
            List.of(("cp437 cp737 cp775 cp850 cp852 cp855 cp857 cp858 cp860 cp861 cp862"
                            + " cp863 cp865 cp866 cp869 cp1125 cp1131 cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1257"
                            + " iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8"
                            + " iso-8859-9 iso-8859-10 iso-8859-11 iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16"
                            + " koi8-r koi8-u armscii-8 pt154 us-ascii")
                    .split(" "));

    private static final List<String> NOT_IN_JDK =
            List.of("cp1125", "cp1131", "iso-8859-10", "iso-8859-14", "armscii-8", "pt154");
    private static final int SIZE = 256;
    private static final int NONE = -1;

    private CodePageTables() {}

    /** The numbers from 1250 on are Windows code pages. */
    public static boolean isDos(String name) {
        return name.startsWith("cp") && !name.startsWith("cp125");
    }

    public static int[] codePoints(String name) {
        return NOT_IN_JDK.contains(name) ? fromTable(name) : fromJdk(Charset.forName(name));
    }

    private static int[] fromJdk(Charset charset) {
        byte[] codes = new byte[SIZE];
        for (int code = 0; code < SIZE; code++) {
            codes[code] = (byte) code;
        }
        String characters = new String(codes, charset);
        int[] codePoints = new int[SIZE];
        for (int code = 0; code < SIZE; code++) {
            codePoints[code] = characters.charAt(code) == '\uFFFD' ? NONE : characters.charAt(code);
        }
        return codePoints;
    }

    private static int[] fromTable(String name) {
        Properties tables = PackagedFiles.properties(CodePageTables.class, "upper-halves.properties");
        int[] codePoints = fromJdk(StandardCharsets.US_ASCII);
        int code = SIZE / 2;
        for (String hex : tables.getProperty(name).strip().split(" +")) {
            codePoints[code++] = hex.startsWith("-") ? NONE : Integer.parseInt(hex, 16);
        }
        return codePoints;
    }
}
