package org.scanline.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.scanline.console.Configuration;
import org.scanline.font.FontFormats;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Source;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMapFormats;

/** What happens to every file before its format is known: unpacking, decoding, and asking each format about it. */
final class DetectionTarget implements Target {
    private static final List<Formats<?>> KINDS = List.of(
            FontFormats.ALL, KeymapFormats.ALL, PaletteFormats.ALL, ScreenMapFormats.ALL, Configuration.FORMATS);

    @Override
    public String name() {
        return "detection";
    }

    @Override
    public List<byte[]> seeds() {
        String uuencoded = "# comment\nbegin 644 name\n#86)C\n`\nend\n";
        return List.of(
                uuencoded.getBytes(StandardCharsets.US_ASCII),
                uuencoded.getBytes(StandardCharsets.UTF_16),
                "begin-base64 644 name\nYWJj\n====\n".getBytes(StandardCharsets.US_ASCII),
                gzipped(uuencoded));
    }

    @Override
    public boolean suits(Source sample) {
        return true;
    }

    @Override
    public void run(byte[] input) throws FormatException {
        Source source = Source.of("input", input);
        source.text().lines();
        source.packing().pack(source.bytes());
        KINDS.forEach(kind -> kind.detect(source));
    }

    private static byte[] gzipped(String text) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
