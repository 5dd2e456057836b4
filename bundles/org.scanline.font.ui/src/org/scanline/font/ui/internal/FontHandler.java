package org.scanline.font.ui.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IServiceLocator;
import org.scanline.font.ui.internal.commands.Operations;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.ui.Documents;

/** The default handler of every font command. It runs the operation of the same name in the editor in front. */
public final class FontHandler extends AbstractHandler implements IExecutableExtension, IElementUpdater {
    private String name = "";

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement command, String property, Object data) {
        name = command.getAttribute("id").substring(Operations.PREFIX.length());
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        operationsOf(HandlerUtil.getActiveEditor(event)).ifPresent(operations -> operations.run(name));
        return null;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        Object editor = HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME);
        setBaseEnabled(operationsOf(editor)
                .filter(operations -> operations.isEnabled(name))
                .isPresent());
    }

    @Override
    @NonNullByDefault({})
    public void updateElement(UIElement element, Map parameters) {
        Optional.ofNullable(element.getServiceLocator().getService(IWorkbenchWindow.class))
                .map(IWorkbenchWindow::getActivePage)
                .flatMap(page -> operationsOf(page.getActiveEditor()))
                .ifPresent(operations -> element.setChecked(operations.isChecked(name)));
    }

    /** Updates the check marks of menus and tool bars when one of them changes, or another editor is used. */
    static void keepCheckMarks(IServiceLocator site, EditorState state, Operations operations, Control inEditor) {
        ICommandService commands = site.getService(ICommandService.class);
        Map<String, Boolean> shown = new HashMap<>();
        Runnable update = () -> operations.switches().forEach(name -> {
            Boolean checked = operations.isChecked(name);
            if (!checked.equals(shown.put(name, checked))) {
                commands.refreshElements(Operations.PREFIX + name, null);
            }
        });
        state.onChange(change -> update.run());
        Runnable followFront = () -> {
            if (Documents.active().equals(Optional.of(state.document()))) {
                update.run();
            } else {
                shown.clear();
            }
        };
        Documents.onChange(followFront).endWith(inEditor);
        followFront.run();
    }

    private static Optional<Operations> operationsOf(@Nullable Object editor) {
        return editor instanceof FontEditor fontEditor ? fontEditor.operations() : Optional.empty();
    }
}
