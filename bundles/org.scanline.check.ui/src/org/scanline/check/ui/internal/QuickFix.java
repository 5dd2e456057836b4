package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IMarkerResolution;
import org.scanline.deploy.check.Fix;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Editors;

/** Applies a fix in the file's editor, where it is one undoable edit and stays unsaved. */
record QuickFix(Path file, Fix<?> fix) implements Runnable, IMarkerResolution {
    @Override
    public String getLabel() {
        return fix.label();
    }

    @Override
    public void run(@Nullable IMarker marker) {
        run();
    }

    @Override
    public void run() {
        Editors.open(file).ifPresent(part -> {
            if (part instanceof DocumentEditor<?> editor) {
                editor.whenRead(this::applyTo);
            } else {
                MessageDialog.openInformation(
                        part.getSite().getShell(),
                        "Quick Fix",
                        "This fix needs Scanline's editor for " + file.getFileName()
                                + ". Install it, or close the file in this one.");
            }
        });
    }

    private <T> void applyTo(Document<T> document) {
        document.edit(fix.label(), fix::applyTo);
    }

    /** Each run of the checks makes its fixes anew, which is no reason for an editor to redraw its marks. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QuickFix that
                && file.equals(that.file)
                && getLabel().equals(that.getLabel());
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, getLabel());
    }
}
