package org.scanline.ui.internal;

import java.util.ListResourceBundle;
import java.util.Optional;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.FindReplaceAction;

/** Makes Find and Replace work on a source page while it has the focus. */
public final class FindInSource {
    private Optional<IHandlerActivation> active = Optional.empty();

    public FindInSource(SourceViewer viewer, IWorkbenchPartSite site) {
        IHandlerService handlers = site.getService(IHandlerService.class);
        StyledText text = viewer.getTextWidget();
        FindReplaceAction find =
                new FindReplaceAction(new NoLabels(), null, text.getShell(), viewer.getFindReplaceTarget());
        text.addListener(SWT.FocusIn, event -> {
            find.update();
            active.ifPresent(handlers::deactivateHandler);
            active = Optional.of(handlers.activateHandler(
                    IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, new ActionHandler(find)));
        });
        text.addListener(SWT.FocusOut, event -> {
            active.ifPresent(handlers::deactivateHandler);
            active = Optional.empty();
        });
    }

    /** The action never appears in a menu. */
    private static final class NoLabels extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[0][];
        }
    }
}
