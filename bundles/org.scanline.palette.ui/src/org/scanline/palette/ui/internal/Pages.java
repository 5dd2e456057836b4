package org.scanline.palette.ui.internal;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pages behind tabs. */
final class Pages {
    private final CTabFolder folder;

    Pages(Composite parent, int side) {
        folder = new CTabFolder(parent, side | SWT.FLAT);
    }

    CTabFolder folder() {
        return folder;
    }

    void add(String title, String tip, Control page) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setToolTipText(tip);
        tab.setControl(page);
        if (folder.getItemCount() == 1) {
            folder.setSelection(0);
        }
    }

    void show(Control page) {
        Stream.of(folder.getItems()).filter(tab -> tab.getControl() == page).forEach(folder::setSelection);
    }

    boolean shows(Control page) {
        return folder.getSelection().getControl() == page;
    }

    void setFocus() {
        folder.getSelection().getControl().setFocus();
    }
}
