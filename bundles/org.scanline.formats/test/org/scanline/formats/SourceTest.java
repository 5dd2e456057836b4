package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    @Test
    void unchangedContentKeepsItsGzipStream() throws Exception {
        byte[] content = "some text, some text, some text".getBytes(StandardCharsets.US_ASCII);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(file, true)) {
            out.write(content, 0, 9);
            out.flush();
            out.write(content, 9, content.length - 9);
        }
        Packing packing = Source.of("a.gz", file.toByteArray()).packing();
        assertArrayEquals(file.toByteArray(), packing.pack(content));
        content[0] = 'S';
        assertArrayEquals(content, Source.of("a.gz", packing.pack(content)).bytes());
    }

    private static final byte[] CAT = "Cat\0\0\0!".getBytes(StandardCharsets.US_ASCII);

    private static Source source(String text) throws FormatException {
        return Source.of("f", text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void plainBytesAreLeftAlone() throws FormatException {
        assertArrayEquals(CAT, Source.of("f", CAT).bytes());
        assertEquals(List.of(), source("begin with this\nend\n").packing().labels());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "begin 644 cat\n'0V%T````(0``\n`\nend\n",
                "# a preamble \u00e9\n\nbegin 444 a cat\n'0V%T    (0  \n \nend\ntrailer",
                "begin 644 cat\r\n'0V%T````(0``\r\n`\r\nend\r\n",
                "begin 644 stale-padding\n'0V%T````(6%T\n`\nend"
            })
    void uuencodedFilesAreDecodedAndPackedAgainAsTheyWere(String file) throws FormatException {
        Source source = source(file);
        assertArrayEquals(CAT, source.bytes());
        assertEquals(file, new String(source.packing().pack(CAT), StandardCharsets.ISO_8859_1));
    }

    @Test
    void strippedTrailingSpacesAreZeros() throws FormatException {
        assertArrayEquals(CAT, source("begin 644 cat\n'0V%T    (0\n\nend\n").bytes());
    }

    @Test
    void damagedUuencodingNamesThePlace() {
        assertEquals(
                "f:2:4: error: U+0078 cannot occur in uuencoded data",
                assertThrows(FormatException.class, () -> source("begin 644 c\n#0VxT\n`\nend\n"))
                        .getMessage());
        assertEquals(
                "f:2:1: error: the uuencoded data has no 'end' line; the file is cut short",
                assertThrows(FormatException.class, () -> source("begin 644 c\n#0V%T\n"))
                        .getMessage());
    }

    @Test
    void anyContentSurvivesBothPackings() throws FormatException {
        Random random = new Random(1);
        for (int length = 0; length < 200; length++) {
            byte[] content = new byte[length];
            random.nextBytes(content);
            byte[] file = Packing.forFileName("font.uu.gz").pack(content);
            Source source = Source.of("f", file);
            assertArrayEquals(content, source.bytes());
            assertEquals(List.of("uuencoded", "gzipped"), source.packing().labels());
            assertArrayEquals(file, source.packing().pack(content));
        }
    }

    @Test
    void truncatedGzipIsRefused() {
        byte[] cut = Arrays.copyOf(Packing.gzip().pack(CAT), 14);
        assertEquals(
                "f:14: error: the gzip data ends too early; the file is cut short",
                assertThrows(FormatException.class, () -> Source.of("f", cut)).getMessage());
    }

    @Test
    void aGzipBombIsRefused() {
        byte[] bomb = Packing.gzip().pack(new byte[Limits.FILE_BYTES + 1]);
        assertTrue(assertThrows(FormatException.class, () -> Source.of("f", bomb))
                .getMessage()
                .contains("64 MiB"));
    }

    @Test
    void aNewNameDecidesAboutGzip() {
        assertEquals(List.of(), Packing.gzip().renamedTo("a.psf").labels());
        assertEquals(
                List.of("uuencoded", "gzipped"),
                Packing.uuencoded("a").renamedTo("a.fnt.GZ").labels());
    }
}
