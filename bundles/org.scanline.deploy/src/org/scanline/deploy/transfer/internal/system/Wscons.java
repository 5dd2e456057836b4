package org.scanline.deploy.transfer.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Shelf;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Statement;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;

/** What NetBSD and OpenBSD share: fonts in one of a few encodings, and maps that overlay a built-in layout. */
final class Wscons {
    /** The layout that exported maps overlay, and that a project's map is read over. */
    static final String BASE_LAYOUT = "us";

    private static final String NAME = "keys.wscons";
    private static final Shelf FONTS = Shelf.of("/usr/share/wscons/fonts /usr/share/misc/pcvtfonts", ".wsf");
    private static final Map<String, String> ENCODINGS =
            Map.of("iso", "iso-8859-1", "ibm", "cp437", "iso2", "iso-8859-2", "iso7", "iso-8859-7", "koi8r", "koi8-r");

    /**
     * A font as wsfontload is told of it.
     *
     * @param width empty or {@code -} for the default, as are the height and the encoding
     */
    record Font(String name, String width, String height, String encoding, String file) {}

    private Wscons() {}

    /** Adds the font. One in a code page that the system has no encoding for passes as ISO, whose bytes are not recoded. */
    static Optional<Font> writeFont(Shipment shipment, Set<String> encodings) throws FormatException {
        LinuxInstallation.describeStandIn(shipment);
        shipment.describe(Setting.CHARSET);
        CodePage text = Payload.codePage(shipment);
        // The kernel's own font has only Latin-1.
        Optional<BitmapFont> own = Payload.onlyFont(shipment)
                .or(() -> text == CodePage.LATIN_1
                        ? Optional.empty()
                        : Optional.of(BuiltInFonts.of(text, shipment.cellHeight())));
        if (own.isEmpty()) {
            return Optional.empty();
        }
        BitmapFont font = Payload.inOrderOf(shipment, text, own.get());
        String page = font.codePage().map(CodePage::name).orElse("");
        String encoding = encodings.stream()
                .filter(name -> page.equals(ENCODINGS.get(name)))
                .findFirst()
                .orElse("iso");
        String file = shipment.target() == TargetSystem.NETBSD
                ? shipment.add(
                        "-" + page + "-" + Payload.size(font) + ".wsf",
                        FontFormats.WSF,
                        font.withName(fontName(shipment)),
                        Options.NONE)
                : Payload.raw(shipment, font, "");
        return Optional.of(new Font(fontName(shipment), "" + font.width(), "" + font.height(), encoding, file));
    }

    /** OpenBSD keeps 15 characters of a name. */
    private static String fontName(Shipment shipment) {
        return shipment.name().replaceAll("^(.{15}).*", "$1");
    }

    static String[] loadCommand(Font font) {
        return new String[] {
            "wsfontload", "-N", font.name(), "-w", font.width(), "-h", font.height(), "-e", font.encoding(), font.file()
        };
    }

    /** The keymap as an overlay on {@link #BASE_LAYOUT}, a definition a line. */
    static List<String> mapLines(Shipment shipment) throws FormatException {
        shipment.take(Setting.KEYMAP);
        if (shipment.setup().keymap().isEmpty()) {
            return List.of();
        }
        Keymap keymap = shipment.setup().keymap().get().repaired();
        Options options = Payload.charset(Payload.codePage(shipment)).with(KeymapFormats.ENCODING, BASE_LAYOUT);
        byte[] text = shipment.convert("keymap", report -> KeymapFormats.WSCONS.write(keymap, options, report));
        return definitions(text);
    }

    private static List<String> definitions(byte[] map) {
        return Text.decode(map)
                .content()
                .lines()
                .map(line -> line.replaceAll("#.*", "").strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** A project cannot give a raw font its size and encoding, so every font becomes a PSF, which has both. */
    static void readFont(Statement naming, Font font, Draft draft) throws FormatException {
        Options options = Options.NONE;
        options = font.width().matches("\\d+") ? options.with(FontFormats.WIDTH, font.width()) : options;
        options = font.height().matches("\\d+") ? options.with(FontFormats.HEIGHT, font.height()) : options;
        Optional<Draft.Found<BitmapFont>> found = draft.find(naming, font.file(), FONTS, FontFormats.ALL, options);
        if (found.isEmpty()) {
            return;
        }
        BitmapFont read = found.get().value();
        Optional<CodePage> stated =
                Optional.ofNullable(ENCODINGS.get(font.encoding())).flatMap(CodePage::named);
        boolean header = found.get().source().startsWith('W', 'S', 'F', 'T');
        CodePage page = stated.filter(known -> known != CodePage.LATIN_1)
                .or(() -> CodePage.guess(found.get().name()))
                .or(() -> read.codePage().filter(own -> header))
                .orElse(CodePage.LATIN_1);
        String name = FileNames.stem(found.get().name()) + ".psf";
        draft.put(Setting.FONT, name, FontFormats.PSF, read.withCodePage(page).withTable(), Options.NONE);
    }

    /** Takes the lines of maps over a built-in layout, as one map over {@link #BASE_LAYOUT}. */
    static void readKeymap(Statement origin, String layout, List<String> lines, Draft draft) {
        if (Stream.of(BuiltInLayout.values()).noneMatch(known -> known.id().equals(layout))) {
            draft.warn(
                    origin,
                    "Scanline does not have the layout '" + layout + "', and takes the nearest of its own, or else US");
        } else if (!layout.equals(BASE_LAYOUT)) {
            draft.warn(origin, "Scanline's own layout stands in for the kernel's '" + layout + "'");
        }
        if (layout.equals(BASE_LAYOUT) && lines.isEmpty()) {
            return;
        }
        Format<Keymap> format = KeymapFormats.WSCONS;
        Options options = draft.configuration().codePage().map(Payload::charset).orElse(Options.NONE);
        try {
            Source source = Source.of(NAME, (String.join("\n", lines) + "\n").getBytes(UTF_8));
            Keymap keymap = KeymapFormats.ALL
                    .read(source.with(options.with(KeymapFormats.ENCODING, layout)), format)
                    .value();
            byte[] overlay = format.write(keymap, options.with(KeymapFormats.ENCODING, BASE_LAYOUT), new Report(NAME));
            if (!definitions(overlay).isEmpty()) {
                draft.put(Setting.KEYMAP, NAME, overlay);
            }
        } catch (FormatException e) {
            draft.warn(origin, "the keymap is left out: " + e.diagnostic().message());
        }
    }
}
