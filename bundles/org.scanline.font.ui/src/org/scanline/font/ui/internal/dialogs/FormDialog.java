package org.scanline.font.ui.internal.dialogs;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog with a title, a line of explanation and a grid of two columns. */
abstract class FormDialog extends TitleAreaDialog {
    private static final int WIDTH = 600;

    private final String title;
    private final String explanation;

    FormDialog(Shell parent, String title, String explanation) {
        super(parent);
        this.title = title;
        this.explanation = explanation;
        setHelpAvailable(false);
    }

    abstract void fill(Composite grid);

    final String title() {
        return title;
    }

    final String explanation() {
        return explanation;
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final Point getInitialSize() {
        return getShell().computeSize(WIDTH, SWT.DEFAULT);
    }

    @Override
    @NonNullByDefault({})
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title);
        setMessage(explanation);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite grid = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(10, 6)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        fill(grid);
        return area;
    }
}
