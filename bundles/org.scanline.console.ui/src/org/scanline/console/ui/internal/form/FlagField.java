package org.scanline.console.ui.internal.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.widgets.Controls;

/** A check box, with the help as its text. */
final class FlagField implements Field {
    private final Button box;

    FlagField(Composite parent, Setting setting, Context context) {
        box = context.describe(new Button(parent, SWT.CHECK | SWT.WRAP), setting);
        box.setText(Controls.literal(setting.help()));
        box.addListener(
                SWT.Selection, event -> context.edits().set(setting, List.of(Boolean.toString(box.getSelection()))));
    }

    @Override
    public Control control() {
        return box;
    }

    @Override
    public void show(Setting setting, Configuration configuration) {
        box.setSelection(configuration.flag(setting.key()));
    }
}
