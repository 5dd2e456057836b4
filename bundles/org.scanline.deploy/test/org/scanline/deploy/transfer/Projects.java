package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Resolver;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.screenmap.Translation;

/** Makes projects and systems in a folder, for tests. */
record Projects(Path folder) {
    /** A font in which no two glyphs are alike, and none is like the built-in one. */
    static BitmapFont marked(BitmapFont font) {
        return font.withGlyphs(font.glyphs().stream()
                .map(glyph -> glyph.bitmap().isBlank()
                        ? glyph
                        : glyph.withBitmap(glyph.bitmap().with(1, 0, true)))
                .toList());
    }

    /** A project with one of each kind of file, of which the settings name some. */
    Configuration project(String name, String settings) throws FormatException, IOException {
        for (int height : BuiltInFonts.HEIGHTS) {
            write("pc" + height + ".fnt", FontFormats.RAW, marked(BuiltInFonts.cp437(height)));
        }
        write("high.816", FontFormats.RAW, marked(BuiltInFonts.pcvtHigh(16)));
        write("soft.dld", FontFormats.DECDLD, marked(BuiltInFonts.cp437(10)));
        write(
                "latin1.psf",
                FontFormats.PSF,
                marked(BuiltInFonts.of(CodePage.LATIN_1, 16)).withTable());
        write("de.iso.kbd", KeymapFormats.KBD, BuiltInLayout.GERMAN.keymap(KeymapSystem.SYSCONS));
        for (KeymapSystem system : List.of(KeymapSystem.LINUX, KeymapSystem.PCVT, KeymapSystem.WSCONS)) {
            if (settings.contains("de." + system.name())) {
                write("de." + system.name(), KeymapFormats.of(system), BuiltInLayout.GERMAN.keymap(system));
            }
        }
        write("colours.vtrgb", PaletteFormats.usualFor(Palette.VGA), BuiltInPalettes.HIGH_CONTRAST);
        write(
                "iso-8859-1_to_cp437.scm",
                ScreenMapFormats.ALL.byId("scm").orElseThrow(),
                Translation.between(CodePage.LATIN_1, CodePage.CP437).map());
        return Configuration.read(Source.open(write(name + ".console", settings.replace("; ", "\n"))));
    }

    <T> Path write(String name, Format<T> format, T value) throws FormatException, IOException {
        return write(name, Packing.forFileName(name).pack(format.write(value, Options.NONE, new Report(name))));
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    /** Exports into the folder {@code out}. */
    Export export(Configuration configuration, TargetSystem target) throws FormatException {
        Export export = Export.of(configuration, target, Optional.empty(), Resolver.FILES);
        export.writeTo(folder.resolve("out"));
        return export;
    }

    String exported(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name), ISO_8859_1);
    }

    Import read(String input) throws FormatException {
        return Import.of(List.of(folder.resolve(input)), Optional.empty(), Optional.empty());
    }

    /** Writes an import into the folder {@code back}, and reads it as any project. */
    Setup open(Import imported) throws FormatException {
        return Setup.load(Configuration.read(Source.open(imported.writeTo(folder.resolve("back")))));
    }
}
