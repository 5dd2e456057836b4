package org.scanline.check.ui.internal;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The quick fixes of the Problems view. */
@NonNullByDefault({})
public final class Resolutions implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return LiveChecks.get().markers().problemOf(marker).stream()
                .flatMap(problem -> problem.fixes().stream())
                .toArray(IMarkerResolution[]::new);
    }
}
