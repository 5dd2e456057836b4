package org.scanline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Fit;
import org.scanline.formats.CodePage;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Squeezes a font into a console's slots. */
@Command(
        name = "fit",
        description = "Squeeze a large font into 256 or 512 slots, for the characters of code pages and texts.",
        footer =
                "%nASCII is always kept. Then come --chars, the texts by frequency, and the code pages in their order.")
final class FitCommand implements Callable<Integer> {
    private final Streams streams;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--slots", paramLabel = "256|512", description = "The size of the result; 256 by default.")
    private int slots = Fit.SMALL;

    @Option(names = "--code-page", paramLabel = "NAME", split = ",", description = "Keep a code page, such as koi8-r.")
    private List<String> codePages = new ArrayList<>();

    @Option(names = "--text", paramLabel = "FILE", description = "Keep the characters of a text or of captured output.")
    private List<String> texts = new ArrayList<>();

    @Option(names = "--chars", paramLabel = "TEXT", description = "Keep these characters.")
    private List<String> characters = new ArrayList<>();

    @Option(names = "--to", paramLabel = "FORMAT", description = "By default the format of OUT's suffix, or else psf.")
    private String format = "";

    @Option(names = "--strict", description = "Fail if a character is left out.")
    private boolean strict;

    @Option(names = "-o", paramLabel = "OUT", required = true, description = "The font to write.")
    private String output = "";

    @Parameters(paramLabel = "FONT", description = "The font to take glyphs from.")
    private String input = "";

    FitCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws FormatException {
        if (slots != Fit.SMALL && slots != Fit.LARGE) {
            throw usage("--slots must be 256 or 512");
        }
        Format<BitmapFont> written = outputFormat();
        List<Integer> wanted = wanted();
        Loaded<BitmapFont> source = FontFormats.ALL.read(streams.read(input));
        source.warnings().forEach(streams::report);
        Fit fit = Fit.of(source.value(), slots, wanted);
        reportLeftOut(fit);
        if (strict && !fit.leftOut().isEmpty()) {
            return Batch.BAD_INPUT;
        }
        Report report = new Report(output);
        byte[] bytes = written.write(fit.font(), Options.NONE, report);
        report.losses().forEach(loss -> report.warn(Place.NOWHERE, written.id() + " cannot hold " + loss));
        report.warnings().forEach(streams::report);
        streams.write(output, Packing.forFileName(output).pack(bytes));
        streams.tell("%s: %d characters in %d of %d slots"
                .formatted(output, fit.font().codePoints().count(), slots - fit.freeSlots(), slots));
        return Batch.DONE;
    }

    private List<Integer> wanted() throws FormatException {
        if (characters.isEmpty() && texts.isEmpty() && codePages.isEmpty()) {
            throw usage("say which characters to keep, with --code-page, --text or --chars");
        }
        List<Integer> wanted = new ArrayList<>(Characters.in(String.join("", characters)));
        for (String text : texts) {
            wanted.addAll(Characters.in(Characters.decode(streams.read(text).bytes())));
        }
        for (String name : codePages) {
            wanted.addAll(Characters.of(CodePage.named(name)
                    .orElseThrow(() -> usage(
                            "unknown code page '" + name + "'; use one of " + String.join(", ", CodePage.names())))));
        }
        return wanted;
    }

    private Format<BitmapFont> outputFormat() {
        if (format.isEmpty()) {
            return FontFormats.ALL.forFileName(output).orElse(FontFormats.PSF);
        }
        List<String> ids = FontFormats.ALL.writable().stream().map(Format::id).toList();
        return FontFormats.ALL
                .byId(format)
                .filter(Format::canWrite)
                .orElseThrow(() -> usage("cannot write '" + format + "'; use one of " + String.join(", ", ids)));
    }

    private void reportLeftOut(Fit fit) {
        for (Fit.Reason reason : Fit.Reason.values()) {
            List<Integer> leftOut = fit.leftOut(reason);
            if (!leftOut.isEmpty()) {
                String message = "%d left out, %s: %s"
                        .formatted(leftOut.size(), reason.label(), Characters.describe(leftOut, leftOut.size()));
                streams.report(
                        new Diagnostic(input, Place.NOWHERE, strict ? Severity.ERROR : Severity.WARNING, message));
            }
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
