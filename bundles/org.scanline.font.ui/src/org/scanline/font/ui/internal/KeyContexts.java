package org.scanline.font.ui.internal;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.services.IServiceLocator;

/** The editor's key bindings. Those that a text field needs for itself hold only while a drawn control has the focus. */
final class KeyContexts {
    static final String IN_EDITOR = "org.scanline.font.ui.inEditor";
    static final String ON_GLYPHS = "org.scanline.font.ui.onGlyphs";
    static final String IN_GRID = "org.scanline.font.ui.inGrid";

    private KeyContexts() {}

    static void activateWithFocus(IServiceLocator site, Control control, String context) {
        IContextService contexts = site.getService(IContextService.class);
        control.addListener(SWT.FocusIn, event -> {
            if (control.getData(context) == null) {
                control.setData(context, contexts.activateContext(context));
            }
        });
        control.addListener(SWT.FocusOut, event -> {
            if (control.getData(context) instanceof IContextActivation activation) {
                control.setData(context, null);
                contexts.deactivateContext(activation);
            }
        });
    }

    /** A command's key in brackets, for a tool tip, even while its context is not active. */
    static String hint(String commandId) {
        return Arrays.stream(PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getBindings())
                .filter(binding -> binding.getParameterizedCommand() != null
                        && binding.getParameterizedCommand().getId().equals(commandId))
                .map(binding -> " (" + binding.getTriggerSequence().format() + ")")
                .findFirst()
                .orElse("");
    }
}
