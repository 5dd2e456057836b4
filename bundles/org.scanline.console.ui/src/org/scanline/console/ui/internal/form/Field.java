package org.scanline.console.ui.internal.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;

/** The control that shows and edits the value of one key. */
interface Field {
    Control control();

    /** Follows the configuration, and makes no edit by doing so. */
    void show(Setting setting, Configuration configuration);

    default int heightHint() {
        return SWT.DEFAULT;
    }
}
