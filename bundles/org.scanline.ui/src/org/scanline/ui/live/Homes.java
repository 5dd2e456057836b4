package org.scanline.ui.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.runtime.CoreException;
import org.scanline.console.Configuration;
import org.scanline.console.Setup;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;

/** Finds the configuration that a font, keymap, palette or screen map is at home in. */
public final class Homes {
    static final String SUFFIX = "console";

    private Homes() {}

    /** The first that names the file: of those that are open, then beside it, then in its project. */
    public static Optional<Path> of(Path file, OpenFiles files) {
        Stream<Path> open = Documents.all().stream()
                .filter(document -> document.value() instanceof Configuration)
                .map(Document::path);
        return Stream.of(open, beside(file).stream(), inProject(file).stream())
                .flatMap(Function.identity())
                .distinct()
                .filter(candidate -> names(candidate, file, files))
                .findFirst();
    }

    private static boolean names(Path candidate, Path file, OpenFiles files) {
        try {
            return Setup.of(files.configuration(candidate)).files().stream()
                    .anyMatch(named -> OpenFiles.isSame(named, file));
        } catch (FormatException e) {
            return false;
        }
    }

    private static List<Path> beside(Path file) {
        try (Stream<Path> neighbours = Files.list(file.getParent())) {
            return neighbours
                    .filter(each -> isConfiguration(each.toString()))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static List<Path> inProject(Path file) {
        return Editors.resourceOf(file)
                .map(resource -> in(resource.getProject()))
                .orElse(List.of());
    }

    /** The configurations in a project, or in the whole workspace. */
    public static List<Path> in(IResource container) {
        List<Path> found = new ArrayList<>();
        IResourceProxyVisitor collector = member -> {
            if (member.getType() == IResource.FILE && isConfiguration(member.getName())) {
                Optional.ofNullable(member.requestResource().getLocation())
                        .ifPresent(place -> found.add(place.toPath()));
            }
            return true;
        };
        try {
            container.accept(collector, IResource.NONE);
            return found;
        } catch (CoreException e) {
            // The project was closed meanwhile.
            return List.of();
        }
    }

    /** Whether a change in the workspace is more than one of markers, which the checks make all the time. */
    public static boolean touchesContent(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(Homes::touchesContent);
    }

    private static boolean isConfiguration(String name) {
        return FileNames.suffix(name).equals(SUFFIX);
    }
}
