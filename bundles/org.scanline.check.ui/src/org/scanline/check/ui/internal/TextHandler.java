package org.scanline.check.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scanline.ui.Editors;

/** Asks for the text that the fonts should be able to show. */
@NonNullByDefault({})
public final class TextHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        new TextDialog(Editors.window().getShell()).open();
        return null;
    }
}
