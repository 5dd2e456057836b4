package org.scanline.deploy.transfer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Resolver;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.check.Checker;
import org.scanline.deploy.check.Finding;
import org.scanline.deploy.check.internal.console.Typed;
import org.scanline.deploy.transfer.internal.CodePageChoice;
import org.scanline.deploy.transfer.internal.FirstReading;
import org.scanline.deploy.transfer.internal.Folder;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.Packer;
import org.scanline.deploy.transfer.internal.Payload;
import org.scanline.deploy.transfer.internal.Relevance;
import org.scanline.deploy.transfer.internal.Shipment;
import org.scanline.deploy.transfer.internal.Startup;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Severity;
import org.scanline.formats.Source;

/** A console in a target system's own files. It is made in memory, so that its losses can be shown before it is written. */
public final class Export {
    /** The name of the file that says how to try, keep and undo an export. */
    public static final String INSTRUCTIONS = Packer.INSTRUCTIONS;

    private final List<Finding> findings;
    private final List<String> losses;
    private final List<String> betterCodePages;
    private final Map<String, byte[]> files;

    private Export(
            List<Finding> findings, List<String> losses, List<String> betterCodePages, Map<String, byte[]> files) {
        this.findings = findings;
        this.losses = losses;
        this.betterCodePages = betterCodePages;
        this.files = files;
    }

    /**
     * Fails only if a file cannot be read or converted. Other errors are among the {@link #findings()}.
     *
     * @param recodedTo for an 8-bit system, a code page to convert to in the place of the console's own, or of the
     *     one that suits a UTF-8 console best
     */
    public static Export of(
            Configuration original, TargetSystem target, Optional<CodePage> recodedTo, Resolver resolver)
            throws FormatException {
        FirstReading files = new FirstReading(resolver);
        Setup own = Setup.load(original.repaired(), files);
        boolean narrows = !target.isUnicode() && powerOn(own).codePage().isEmpty();
        Optional<CodePage> page = recodedTo
                .filter(any -> !target.isUnicode())
                .or(() -> narrows ? CodePageChoice.best(own, target) : Optional.empty());
        Configuration configuration = page.map(wanted -> original.override(Setting.CHARSET, wanted.name()))
                .orElse(original);
        Setup setup = Setup.load(target.applyTo(configuration).repaired(), files);
        Shipment shipment =
                new Shipment(target, setup, powerOn(setup), FileNames.stem(original.name()), page.isPresent());
        Installation system = Installation.of(target);
        if (narrows) {
            shipment.lose("UTF-8: programs must use " + Payload.codePage(shipment) + " on " + target.title());
        }
        system.write(shipment);
        Startup.write(shipment, files.values());
        shipment.loseRestOf(configuration);
        List<Finding> findings = Checker.DEFAULT.forTarget(target).withResolver(files).check(configuration).stream()
                .filter(finding -> Relevance.matters(finding, shipment, configuration))
                .toList();
        return new Export(
                findings,
                shipment.losses(),
                betterCodePages(shipment, setup, page),
                new Packer(shipment, system).pack());
    }

    private static List<String> betterCodePages(Shipment shipment, Setup setup, Optional<CodePage> chosen) {
        if (shipment.target().isUnicode() || setup.keymap().isEmpty()) {
            return List.of();
        }
        CodePage used = chosen.or(shipment.console()::codePage).orElse(CodePage.LATIN_1);
        Typed typed = Typed.on(TargetSystem.LINUX, setup.keymap().get(), used);
        List<Integer> letters = typed.characters(typed.direct()).stream()
                .filter(Character::isLetter)
                .toList();
        Predicate<CodePage> hasAll = page -> letters.stream().allMatch(letter -> page.code(letter) != CodePage.NONE);
        return hasAll.test(used)
                ? List.of()
                : CodePage.names().stream()
                        .filter(name -> CodePage.named(name).filter(hasAll).isPresent())
                        .toList();
    }

    /** The checks report fonts that the driver refuses, and the rest of the console can be exported without them. */
    private static Console powerOn(Setup setup) throws FormatException {
        try {
            return Console.powerOn(setup);
        } catch (FormatException refused) {
            Setup bare = setup;
            for (Setting setting : setup.configuration().settings()) {
                bare = setting.kind() == Setting.Kind.FONTS ? bare.withFonts(setting.key(), List.of()) : bare;
            }
            return Console.powerOn(bare);
        }
    }

    /** What the checks say of the console on the target, the gravest first, less what the losses say. */
    public List<Finding> findings() {
        return findings;
    }

    /** Whether the target would refuse a part of it. Only a user's wish should then lead to {@link #writeTo}. */
    public boolean hasErrors() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** All that the target will not get, a sentence each. */
    public List<String> losses() {
        return losses;
    }

    /** If the code page lacks letters that keys type, the names of those that have them all. */
    public List<String> betterCodePages() {
        return betterCodePages;
    }

    public List<String> fileNames() {
        return List.copyOf(files.keySet());
    }

    /** Fails if writing would overwrite anything but an earlier export. */
    public void requireRoomIn(Path folder) throws FormatException {
        Folder.requireRoom(folder, files.keySet(), earlierExportIn(folder));
    }

    /** Makes the folder if need be. The files of an earlier export are replaced, and all others left alone. */
    public void writeTo(Path folder) throws FormatException {
        Folder.write(folder, files, earlierExportIn(folder));
    }

    private static List<String> earlierExportIn(Path folder) throws FormatException {
        Path instructions = folder.resolve(INSTRUCTIONS);
        return Files.isRegularFile(instructions)
                ? Packer.filesListedIn(Source.open(instructions).text().content())
                : List.of();
    }
}
