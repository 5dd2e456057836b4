package org.scanline.check.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.scanline.ui.DocumentEditor;

/** Opens the findings of the file in front. */
@NonNullByDefault({})
public final class FindingsHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor<?> editor) {
            editor.document()
                    .ifPresent(document -> new FindingsDialog(editor.getSite().getShell(), document).open());
        }
        return null;
    }
}
