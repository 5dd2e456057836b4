package org.scanline.check.ui.internal;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;

/** The tool bar's button that names the target system and drops the list of the others. */
@NonNullByDefault({})
public final class TargetHandler extends AbstractHandler implements IElementUpdater {
    static final String COMMAND = "org.scanline.check.ui.target";

    private final MenuManager systems = new MenuManager();

    public TargetHandler() {
        systems.add(new TargetMenu());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        Menu menu = systems.createContextMenu(Editors.window().getShell());
        if (event.getTrigger() instanceof Event click && click.widget instanceof ToolItem button) {
            Rectangle bounds = button.getBounds();
            menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        }
        menu.setVisible(true);
        return null;
    }

    @Override
    public void updateElement(UIElement element, Map parameters) {
        Documents.active()
                .flatMap(LiveChecks.get().outcome()::reviewOf)
                .ifPresent(review -> element.setText(review.target().title() + " ▾"));
    }

    @Override
    public void dispose() {
        systems.dispose();
    }
}
