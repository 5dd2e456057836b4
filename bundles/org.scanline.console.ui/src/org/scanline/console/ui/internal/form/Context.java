package org.scanline.console.ui.internal.form;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.console.Setting;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Scroller;

/** What the parts of one form share. */
record Context(Edits edits, Scroller scroller, Consumer<String> status) {
    /** Gives a control its setting's name and help. */
    <C extends Control> C describe(C control, Setting setting) {
        control.setToolTipText(Controls.literal(setting.help()));
        control.addListener(SWT.FocusIn, event -> status.accept(setting.key() + ": " + setting.help()));
        return Controls.named(control, setting.title());
    }

    Combo combo(Composite parent, int style, Setting setting) {
        Combo combo = describe(new Combo(parent, style), setting);
        scroller.takeWheelFrom(combo);
        return combo;
    }
}
