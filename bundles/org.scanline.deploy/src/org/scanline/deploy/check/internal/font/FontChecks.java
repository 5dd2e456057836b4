package org.scanline.deploy.check.internal.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scanline.deploy.FontLimits;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.Check;
import org.scanline.deploy.check.internal.FileChecks;
import org.scanline.deploy.check.internal.Subject;
import org.scanline.deploy.check.internal.SuffixCheck;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.formats.CodePage;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;

/** The checks of a font. */
public final class FontChecks implements FileChecks<BitmapFont> {
    /** Whether the system takes the font at all. */
    private static final List<Check<Subject<BitmapFont>>> LOADING = List.of(
            new SuffixCheck<>(FontFormats.ALL),
            new FontFormatCheck(),
            new CellSizeCheck(),
            new GlyphCountCheck(),
            new WideGlyphCheck());

    /** How text will look in it. */
    private static final List<Check<Subject<BitmapFont>>> LOOKS = List.of(
            new BlankSlotCheck(),
            new AsciiCheck(),
            new UnicodeTableCheck(),
            new NinthColumnCheck(),
            new BoxLineCheck());

    private static final List<String> SOFT_FONT_FORMATS = List.of("decdld", "fontedit");
    private static final int FIRST_SOFT_GLYPH = 0xA1;

    @Override
    public Formats<BitmapFont> formats() {
        return FontFormats.ALL;
    }

    @Override
    public List<Check<Subject<BitmapFont>>> checks() {
        List<Check<Subject<BitmapFont>>> all = new ArrayList<>();
        for (Check<Subject<BitmapFont>> check : LOADING) {
            all.add((font, findings) -> {
                if (!isSoftFont(font)) {
                    check.run(font, findings);
                }
            });
        }
        for (Check<Subject<BitmapFont>> check : LOOKS) {
            all.add((font, findings) -> {
                if (isForText(font)) {
                    check.run(font, findings);
                }
            });
        }
        return all;
    }

    @Override
    public TargetSystem usualTarget(Loaded<BitmapFont> file) {
        BitmapFont font = file.value();
        return switch (file.format().id()) {
            case "psf", "cp" -> TargetSystem.LINUX;
            case "vfnt" -> TargetSystem.FREEBSD_VT;
            case "wsf" -> TargetSystem.NETBSD;
            case "decdld", "fontedit" -> TargetSystem.OPENBSD_PCVT;
            default -> {
                if (font.hasTable()) {
                    yield takes(TargetSystem.LINUX, font) ? TargetSystem.LINUX : TargetSystem.FREEBSD_VT;
                }
                List<TargetSystem> likely = isHighFont(font)
                        ? List.of(TargetSystem.OPENBSD_PCVT)
                        : List.of(TargetSystem.DRAGONFLY, TargetSystem.OPENBSD_PCVT, TargetSystem.LINUX);
                yield likely.stream()
                        .filter(system -> takes(system, font))
                        .findFirst()
                        .orElse(TargetSystem.OPENBSD);
            }
        };
    }

    @Override
    public boolean isNative(Loaded<BitmapFont> file, TargetSystem system) {
        return system.fonts().formats().contains(file.format().id()) && FontFormatCheck.unpacks(system, file.packing());
    }

    /** Loaders tolerate what the reader does, except that kbd wants nothing after a font. */
    @Override
    public Finding findingOf(Diagnostic warning, Subject<BitmapFont> font) {
        boolean refused = font.asIs()
                && font.target().family() == TargetSystem.Family.LINUX
                && font.formatId().equals(FontFormats.PSF.id())
                && warning.topic().equals(FontFormats.STRAY_BYTES);
        Finding finding = refused
                ? font.error(
                        FontFormatCheck.RULE, warning.message() + ", so setfont will refuse it; cut the file off there")
                : font.info(ruleOf(warning), warning.message());
        return finding.at(warning.place());
    }

    /**
     * The code page of a font without a table, if anything says what it is. The file's name comes first, since a
     * configuration's {@code charset} overrides it on reading; code page 437 is also what a reader assumes by itself.
     */
    public static Optional<CodePage> pageOf(Subject<BitmapFont> font) {
        return font.value().hasTable()
                ? Optional.empty()
                : CodePage.guess(font.file()).or(() -> font.value().codePage().filter(page -> page != CodePage.CP437));
    }

    /** False for pcvt's supplements to the text font, which have neither ASCII nor a blank. */
    public static boolean isForText(Subject<BitmapFont> font) {
        return !isSoftFont(font) && !(font.target() == TargetSystem.OPENBSD_PCVT && isHighFont(font.value()));
    }

    /** A soft font is sent to pcvt's terminal, so the loader's limits do not concern it. */
    private static boolean isSoftFont(Subject<BitmapFont> font) {
        return font.target() == TargetSystem.OPENBSD_PCVT && SOFT_FONT_FORMATS.contains(font.formatId());
    }

    /** pcvt's high font has a picture in the blank slot, and only a placeholder or a blank for each soft glyph. */
    private static boolean isHighFont(BitmapFont font) {
        return font.size() == CodePage.SIZE
                && !font.glyph(' ').bitmap().isBlank()
                && !font.glyph(FIRST_SOFT_GLYPH).bitmap().isBlank()
                && font.glyphs().stream().skip(FIRST_SOFT_GLYPH).distinct().count() <= 2;
    }

    private static boolean takes(TargetSystem system, BitmapFont font) {
        FontLimits limits = system.fonts();
        return limits.takesCell(font.width(), font.height()) && limits.takesCount(font.size());
    }
}
