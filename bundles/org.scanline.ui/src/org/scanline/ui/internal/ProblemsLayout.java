package org.scanline.ui.internal;

import java.util.Optional;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * How the Problems view starts: as a plain list with room for each sentence. By default it folds its rows away under
 * their severities, which in a view three rows high hides them all.
 */
final class ProblemsLayout {
    /** The view has no preference for this, so it is given the state that it would have saved. */
    private static final String STATE = """
            <view categoryGroup="none">
              <columnWidths
                  org.eclipse.ui.ide.severityAndDescriptionField="480"
                  org.eclipse.ui.ide.resourceField="120"
                  org.eclipse.ui.ide.locationField="80"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
            </view>
            """;

    private ProblemsLayout() {}

    /** To be called before the view is added to a layout. What the user has arranged stays. */
    static void suggest() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Optional.ofNullable(window.getService(EPartService.class))
                    .map(parts -> parts.createSharedPart(IPageLayout.ID_PROBLEM_VIEW))
                    .ifPresent(view -> view.getRef().getPersistedState().putIfAbsent("memento", STATE));
        }
    }
}
