package org.scanline.keymap.internal.linux;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.scanline.formats.FormatException;
import org.scanline.formats.Match;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.TextFormat;

/** Linux keymaps in one file, as an initramfs needs them. Reading them is left to {@link LinuxFormat}. */
public final class FlatFormat extends TextFormat {
    public FlatFormat() {
        super(KeymapSystem.LINUX);
    }

    @Override
    public String id() {
        return "kmap";
    }

    @Override
    public String title() {
        return "Linux keymap without includes";
    }

    @Override
    public List<String> suffixes() {
        return List.of("kmap");
    }

    @Override
    public Match recognises(Source source) {
        return Match.NO;
    }

    /** A keymap that is flat and that loadkeys takes keeps its text. */
    @Override
    public byte[] write(Keymap keymap, Options options, Report report) throws FormatException {
        LinuxKeymap own = LinuxFormat.converted(keymap, options, report);
        LinuxKeymap repaired = (LinuxKeymap) own.repaired();
        if (own.standsAlone()
                && repaired.flaws().stream().noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNKNOWN_CHARSET)) {
            return repaired.file().bytes();
        }
        if (own.hasComments()) {
            report.lose("the comments");
        }
        KmapContents contents = own.contents();
        String text = KmapPrinter.flat(contents.patch(), contents.cells.isDeclared());
        // At the end the line changes no key. It makes loadkeys hand over 8-bit compose rules, as the original does.
        String mode = contents.unicodeSwitches.isEmpty() ? "" : "charset \"iso-8859-1\"\n";
        return (text + mode).getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    protected Keymap parse(Source source) throws FormatException {
        return new LinuxFormat().parse(source);
    }
}
