package org.scanline.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scanline.console.Console;
import org.scanline.console.Snapshot;
import org.scanline.formats.FileNames;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Frame;
import org.scanline.hardware.Rasteriser;
import org.scanline.terminal.Cells;

/** The forms in which {@code render} gives out a console's front screen. */
enum ScreenFormat {
    PNG,
    TEXT,
    JSON;

    static ScreenFormat forOutput(String name) {
        return switch (FileNames.suffix(name)) {
            case "txt", "text" -> TEXT;
            case "json", "jsonl" -> JSON;
            default -> name.equals(Streams.STANDARD) ? TEXT : PNG;
        };
    }

    byte[] of(Console console, byte[] reply) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (this == PNG) {
                writePicture(console, out);
            } else if (this == JSON) {
                writeJson(console.snapshot(console.frontScreen()), reply, out);
            } else {
                out.writeBytes(console.snapshot(console.frontScreen()).text().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void writePicture(Console console, ByteArrayOutputStream out) throws IOException {
        Rasteriser rasteriser = new Rasteriser();
        console.inspect((adapter, keyboard) -> rasteriser.render(adapter, BlinkPhase.ON));
        Frame frame = rasteriser.frame();
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, frame.width(), frame.height(), frame.pixels());
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static void writeJson(Snapshot screen, byte[] reply, ByteArrayOutputStream out) throws IOException {
        int count = screen.cells().length;
        byte[] cells = new byte[2 * count];
        byte[] glyphs = new byte[count];
        byte[] attributes = new byte[count];
        for (int at = 0; at < count; at++) {
            glyphs[at] = (byte) Cells.glyph(screen.cells()[at]);
            attributes[at] = (byte) Cells.attribute(screen.cells()[at]);
            cells[2 * at] = glyphs[at];
            cells[2 * at + 1] = attributes[at];
        }
        Base64.Encoder base64 = Base64.getEncoder();
        try (Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                JsonWriter json = new JsonWriter(text)) {
            json.beginObject();
            json.name("cols").value(screen.size().columns());
            json.name("rows").value(screen.size().rows());
            json.name("cells").value(base64.encodeToString(cells));
            json.name("glyphs").value(base64.encodeToString(glyphs));
            json.name("attributes").value(base64.encodeToString(attributes));
            json.name("text").beginArray();
            for (int row = 0; row < screen.size().rows(); row++) {
                json.value(screen.row(row));
            }
            json.endArray();
            json.name("cursor")
                    .beginArray()
                    .value(screen.cursorRow())
                    .value(screen.cursorColumn())
                    .endArray();
            json.name("reply").value(base64.encodeToString(reply));
            json.endObject();
            text.write('\n');
        }
    }
}
