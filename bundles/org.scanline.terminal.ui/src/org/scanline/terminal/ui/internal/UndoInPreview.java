package org.scanline.terminal.ui.internal;

import java.util.Map;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;

/** Lets Undo and Redo reach the document on show while the preview is active, as it is after an edit was tried out. */
final class UndoInPreview {
    private UndoInPreview() {}

    static void install(IViewSite site, Widget owner) {
        IUndoContext nothing = new UndoContext();
        Map<ActionFactory, OperationHistoryActionHandler> handlers = Map.of(
                ActionFactory.UNDO, new UndoActionHandler(site, nothing),
                ActionFactory.REDO, new RedoActionHandler(site, nothing));
        Runnable follow = () -> handlers.values()
                .forEach(handler -> handler.setContext(
                        Documents.active().map(Document::undoContext).orElse(nothing)));
        handlers.forEach((kind, handler) -> site.getActionBars().setGlobalActionHandler(kind.getId(), handler));
        Documents.onChange(follow).endWith(owner);
        follow.run();
    }
}
