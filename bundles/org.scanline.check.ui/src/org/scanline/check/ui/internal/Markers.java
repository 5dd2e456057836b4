package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.scanline.deploy.check.Finding;
import org.scanline.formats.Place;
import org.scanline.ui.Editors;

/** Keeps one marker for each finding. That of a file outside any project hangs on the workspace's root. */
final class Markers {
    static final String TYPE = "org.scanline.check.ui.finding";
    static final String RULE = "rule";

    /** A marker that would look the same stays, and with it the selection in the Problems view. */
    private record Look(IResource resource, Map<String, Object> attributes) {}

    private final Map<Look, IMarker> shown = new HashMap<>();
    private final Map<IMarker, Problem> problems = new ConcurrentHashMap<>();

    /** May be called on any thread. */
    Optional<Problem> problemOf(IMarker marker) {
        return Optional.ofNullable(problems.get(marker));
    }

    void show(Map<Path, List<Finding>> findings) throws CoreException {
        if (!findings.isEmpty() || !shown.isEmpty()) {
            ResourcesPlugin.getWorkspace()
                    .run((ICoreRunnable) monitor -> update(wanted(findings)), null, IWorkspace.AVOID_UPDATE, null);
        }
    }

    private void update(Map<Look, Problem> wanted) throws CoreException {
        for (Map.Entry<Look, IMarker> old : Map.copyOf(shown).entrySet()) {
            if (!wanted.containsKey(old.getKey()) || !old.getValue().exists()) {
                problems.remove(old.getValue());
                old.getValue().delete();
                shown.remove(old.getKey());
            }
        }
        for (Map.Entry<Look, Problem> entry : wanted.entrySet()) {
            Look look = entry.getKey();
            if (!shown.containsKey(look)) {
                create(look).ifPresent(marker -> shown.put(look, marker));
            }
            Optional.ofNullable(shown.get(look)).ifPresent(marker -> problems.put(marker, entry.getValue()));
        }
    }

    private static Optional<IMarker> create(Look look) throws CoreException {
        try {
            return Optional.of(look.resource().createMarker(TYPE, look.attributes()));
        } catch (CoreException e) {
            if (look.resource().isAccessible()) {
                throw e;
            }
            // The file was deleted meanwhile, and that starts the checks again.
            return Optional.empty();
        }
    }

    private static Map<Look, Problem> wanted(Map<Path, List<Finding>> findings) {
        Map<Look, Problem> wanted = new LinkedHashMap<>();
        findings.forEach((file, found) -> {
            Optional<IFile> resource = Editors.resourceOf(file).filter(IFile::exists);
            for (Finding finding : found) {
                Problem problem = new Problem(file, finding);
                Map<String, Object> attributes = attributesOf(problem);
                if (resource.isEmpty()) {
                    attributes.put(MarkerViewUtil.NAME_ATTRIBUTE, String.valueOf(file.getFileName()));
                    attributes.put(MarkerViewUtil.PATH_ATTRIBUTE, String.valueOf(file.getParent()));
                }
                wanted.put(
                        new Look(
                                resource.isPresent()
                                        ? resource.get()
                                        : ResourcesPlugin.getWorkspace().getRoot(),
                                attributes),
                        problem);
            }
        });
        return wanted;
    }

    private static Map<String, Object> attributesOf(Problem problem) {
        Finding finding = problem.finding();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, finding.message() + " [" + finding.rule() + "]");
        attributes.put(
                IMarker.SEVERITY,
                switch (finding.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                });
        attributes.put(IMarker.LOCATION, problem.where());
        attributes.put(RULE, finding.rule());
        if (finding.place() instanceof Place.Line line) {
            attributes.put(IMarker.LINE_NUMBER, line.line());
        }
        return attributes;
    }
}
