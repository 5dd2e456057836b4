package org.scanline.deploy.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.Detector;
import org.scanline.deploy.transfer.internal.Draft;
import org.scanline.deploy.transfer.internal.Folder;
import org.scanline.deploy.transfer.internal.Installation;
import org.scanline.deploy.transfer.internal.SystemFiles;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;

/** A project made from a system's settings files, which are read and never run. It is in memory until it is written. */
public final class Import {
    /** The input that stands for the settings of the machine that Scanline runs on. */
    public static final Path THIS_MACHINE = Path.of("/");

    private final TargetSystem target;
    private final List<Path> sources;
    private final Draft draft;

    private Import(TargetSystem target, List<Path> sources, Draft draft) {
        this.target = target;
        this.sources = sources;
        this.draft = draft;
    }

    /**
     * Reads the settings, and the fonts, keymaps and maps that they name.
     *
     * @param inputs one or more settings files, exports, or folders that hold a system's {@code /} or {@code /etc}
     * @param root where the paths in the files start, if not where the first input suggests
     * @param system the system, if not the one that the files suggest
     */
    public static Import of(List<Path> inputs, Optional<Path> root, Optional<TargetSystem> system)
            throws FormatException {
        SystemFiles files = SystemFiles.read(inputs, root);
        String first = inputs.get(0).toString();
        if (files.paths().isEmpty()) {
            throw new FormatException(
                    first,
                    Place.NOWHERE,
                    "found no console settings here, such as rc.conf, vconsole.conf or wscons.conf");
        }
        Optional<TargetSystem> target = system.or(() -> Detector.systemOf(files));
        if (target.isEmpty()) {
            throw new FormatException(first, Place.NOWHERE, "cannot tell which system these files are from; name it");
        }
        Draft draft = new Draft(files, target.get());
        Installation.of(target.get()).read(files, draft);
        draft.finish();
        return new Import(target.get(), files.paths(), draft);
    }

    public TargetSystem target() {
        return target;
    }

    /** The settings files that were read. */
    public List<Path> sources() {
        return sources;
    }

    public Configuration configuration() {
        return draft.configuration();
    }

    /** What could not be taken over, each at its place in the system's files. */
    public List<Diagnostic> warnings() {
        return draft.warnings();
    }

    /** Fails if writing would overwrite a file. */
    public void requireRoomIn(Path folder) throws FormatException {
        Folder.requireRoom(folder, files(folder).keySet(), List.of());
    }

    /** Makes the folder if need be, and returns the configuration's file, which has the folder's name. */
    public Path writeTo(Path folder) throws FormatException {
        Folder.write(folder, files(folder), List.of());
        return folder.resolve(configurationName(folder));
    }

    private Map<String, byte[]> files(Path folder) {
        Map<String, byte[]> files = new LinkedHashMap<>(draft.files());
        files.put(configurationName(folder), configuration().text().content().getBytes(UTF_8));
        return files;
    }

    private static String configurationName(Path folder) {
        return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "imported") + ".console";
    }
}
