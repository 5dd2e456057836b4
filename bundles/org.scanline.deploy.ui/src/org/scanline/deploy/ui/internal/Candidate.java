package org.scanline.deploy.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.scanline.check.ui.CheckedSystems;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.deploy.TargetSystem;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.live.OpenFiles;

/**
 * A console that can be exported.
 *
 * @param home the folder in which to suggest a place for its exports
 * @param checkedFor for files without a configuration, the system that the one in front is checked for
 */
record Candidate(String label, Path home, Optional<TargetSystem> checkedFor, Maker maker) {
    private static final String SUFFIX = "console";
    private static final List<String> KEYS = List.of(Setting.FONT, Setting.KEYMAP, Setting.PALETTE, Setting.SCREEN_MAP);

    /** Gives the configuration as it is now. Files that have none get one that suits the system. */
    interface Maker {
        Configuration make(Optional<TargetSystem> system, OpenFiles files) throws FormatException;
    }

    /** All of them, the likeliest first: the selected, that of the preview, the open files, and those of the workspace. */
    static List<Candidate> all(IStructuredSelection selection) {
        List<Path> known = inWorkspace();
        Optional<Path> selected = Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(IResource::getLocation)
                .map(IPath::toPath);
        Stream<Path> shown =
                Stream.concat(Documents.active().map(Document::path).stream(), LiveConsole.get().subject().stream());
        Stream<Path> likely = Stream.concat(
                selected.stream().flatMap(place -> known.stream().filter(file -> file.startsWith(place))), shown);
        Stream<Path> open = Documents.all().stream().map(Document::path);
        List<Path> first = likely.filter(Candidate::isConfiguration).distinct().toList();
        Stream<Path> rest = Stream.concat(open.filter(Candidate::isConfiguration), known.stream())
                .distinct()
                .filter(file -> !first.contains(file));
        return Stream.of(first.stream().map(Candidate::of), ofOpenFiles().stream(), rest.map(Candidate::of))
                .flatMap(Function.identity())
                .toList();
    }

    static Candidate of(Path file) {
        String label = Editors.resourceOf(file)
                .map(resource -> resource.getFullPath().makeRelative().toString())
                .orElse(file.toString());
        return new Candidate(label, file.getParent(), Optional.empty(), (system, files) -> files.configuration(file));
    }

    /** The system to suggest. A console that cannot be read is reported when it is planned. */
    TargetSystem system(OpenFiles files) {
        try {
            return checkedFor.orElse(TargetSystem.of(maker.make(Optional.empty(), files)));
        } catch (FormatException unreadable) {
            return TargetSystem.LINUX;
        }
    }

    /** The font, keymap, palette and screen map that were in front last. */
    private static Optional<Candidate> ofOpenFiles() {
        Map<String, Path> chosen = new LinkedHashMap<>();
        for (String key : KEYS) {
            Formats<?> formats =
                    Setup.formatsOf(Configuration.DEFAULT.setting(key).orElseThrow());
            Documents.all().stream()
                    .filter(document -> document.formats() == formats)
                    .findFirst()
                    .ifPresent(document -> chosen.put(key, document.path()));
        }
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = chosen.values().stream()
                .map(file -> file.getFileName().toString())
                .toList();
        // Such files often lie in a system's own folders.
        Path home = Path.of(System.getProperty("user.home"));
        Path name = Path.of(FileNames.stem(names.get(0)) + "." + SUFFIX);
        Optional<TargetSystem> checkedFor = Documents.active().flatMap(CheckedSystems::of);
        return Optional.of(new Candidate(
                "The open files: " + String.join(", ", names), home, checkedFor, (system, files) -> {
                    TargetSystem driver =
                            system.filter(TargetSystem::hasModelledDriver).orElse(TargetSystem.LINUX);
                    Configuration configuration = driver.applyTo(Configuration.DEFAULT.at(name));
                    for (Map.Entry<String, Path> file : chosen.entrySet()) {
                        configuration = configuration.override(
                                file.getKey(), List.of(file.getValue().toString()));
                    }
                    return configuration;
                }));
    }

    private static List<Path> inWorkspace() {
        List<Path> files = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && FileNames.suffix(proxy.getName()).equals(SUFFIX)) {
                                    Optional.ofNullable(proxy.requestResource().getLocation())
                                            .ifPresent(location -> files.add(location.toPath()));
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        return files;
    }

    private static boolean isConfiguration(Path file) {
        return FileNames.suffix(file.toString()).equals(SUFFIX);
    }
}
