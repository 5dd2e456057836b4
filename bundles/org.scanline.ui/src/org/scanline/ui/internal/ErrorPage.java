package org.scanline.ui.internal;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Place;
import org.scanline.ui.widgets.Controls;

/** What an editor shows in place of a file that it cannot read. */
public final class ErrorPage {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private ErrorPage() {}

    public static void create(Composite parent, IEditorPart editor, Path file, Diagnostic cause, Runnable retry) {
        Composite page = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        GridLayoutFactory.fillDefaults().margins(24, 24).spacing(0, 12).applyTo(page);
        Controls.paragraph(page, file.getFileName() + " cannot be opened").setFont(JFaceResources.getHeaderFont());
        Controls.paragraph(page, Messages.of(cause, file));
        Controls.paragraph(page, "The file is untouched. It opens here as soon as it is mended.");
        Composite buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Controls.button(buttons, "Open as &Text", () -> openAsText(editor, cause));
        Controls.button(buttons, "Try &Again", retry);
    }

    private static void openAsText(IEditorPart editor, Diagnostic cause) {
        try {
            IEditorPart opened = editor.getSite()
                    .getPage()
                    .openEditor(
                            editor.getEditorInput(),
                            TEXT_EDITOR,
                            true,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            if (opened instanceof ITextEditor text && cause.place() instanceof Place.Line place) {
                goTo(text, place);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private static void goTo(ITextEditor editor, Place.Line place) {
        try {
            int line = editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .getLineOffset(place.line() - 1);
            editor.selectAndReveal(line + place.column() - 1, 0);
        } catch (BadLocationException inAnotherFile) {
            editor.selectAndReveal(0, 0);
        }
    }
}
