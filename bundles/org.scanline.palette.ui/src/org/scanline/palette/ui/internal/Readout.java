package org.scanline.palette.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.scanline.ui.widgets.Controls;

/** A line of text that is shortened to fit, and costs nothing when it is given the text that it has. */
final class Readout {
    private final CLabel label;

    Readout(Composite parent) {
        label = new CLabel(parent, SWT.NONE);
        label.setMargins(6, 0, 4, 0);
        label.setText(" ");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(label);
    }

    void show(String text) {
        label.setText(Controls.literal(text));
    }
}
