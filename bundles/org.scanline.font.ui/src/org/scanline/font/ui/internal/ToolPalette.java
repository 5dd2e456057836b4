package org.scanline.font.ui.internal;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandImageService;
import org.scanline.font.ui.internal.commands.Operations;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Tool;
import org.scanline.ui.widgets.Controls;

/** The buttons beside the grid. They act on their own editor, whichever part of the window is active. */
final class ToolPalette {
    private ToolPalette() {}

    static ToolBar create(Composite parent, EditorState state, Operations operations, Control grid) {
        ToolBar bar = Controls.named(new ToolBar(parent, SWT.VERTICAL | SWT.FLAT), "Drawing tools");
        ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        ICommandImageService icons = PlatformUI.getWorkbench().getService(ICommandImageService.class);
        for (Tool tool : Tool.values()) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setImage(images.create(icons.getImageDescriptor(Operations.PREFIX + tool.id())));
            item.setToolTipText(tool.label() + KeyContexts.hint(Operations.PREFIX + tool.id()));
            item.setSelection(state.pen().tool() == tool);
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    operations.run(tool.id());
                    grid.setFocus();
                }
            });
            state.onChange(change -> {
                if (item.getSelection() != (state.pen().tool() == tool)) {
                    item.setSelection(!item.getSelection());
                }
            });
        }
        return bar;
    }
}
