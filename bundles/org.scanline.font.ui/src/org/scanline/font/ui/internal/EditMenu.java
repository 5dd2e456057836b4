package org.scanline.font.ui.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.scanline.ui.widgets.Actions;

/** Joins the window's Edit menu and its keys to the operations of the same name in the font editor in front. */
public final class EditMenu extends EditorActionBarContributor {
    private static final List<ActionFactory> ENTRIES = List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    @Override
    @NonNullByDefault({})
    public void init(IActionBars bars) {
        super.init(bars);
        for (ActionFactory entry : ENTRIES) {
            String name = entry.getId();
            bars.setGlobalActionHandler(name, Actions.push(name, () -> run(name)));
        }
    }

    private void run(String name) {
        if (getPage().getActiveEditor() instanceof FontEditor editor) {
            editor.operations().ifPresent(operations -> operations.run(name));
        }
    }
}
