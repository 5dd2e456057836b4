package org.scanline.ui;

import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.scanline.formats.Severity;
import org.scanline.ui.internal.Messages;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Banner.Answer;

/** A document in an editor, with its file, its actions and the bars above the editor's content. */
final class Editing<T> {
    private final DocumentEditor<T> editor;
    private final Document<T> document;
    private final DocumentFile<T> file;
    private final Recovery<T> recovery;
    private final UndoRedoActionGroup undo;
    private final Banner sourceError;
    private final Subscription listing;
    private final Action revert = new Action() {
        @Override
        public void run() {
            file.reload("Revert");
        }
    };

    Editing(
            DocumentEditor<T> editor,
            Composite parent,
            Document<T> document,
            Reading<T> reading,
            Map<String, String> unsaved) {
        this.editor = editor;
        this.document = document;
        this.recovery = new Recovery<>(document, unsaved);
        if (recovery.hasEdits()) {
            new Banner(parent)
                    .show(
                            Severity.WARNING,
                            "Scanline ended before your last edits to this file were saved.",
                            new Answer("Restore Edits", recovery::restore),
                            new Answer("Discard", recovery::discard));
        }
        this.file = new DocumentFile<>(parent, document, reading);
        this.sourceError = new Banner(parent);
        this.undo = new UndoRedoActionGroup(editor.getSite(), document.undoContext(), true);
        this.listing = Documents.open(document);
        document.onChange(this::showState);
        showState();
    }

    Document<T> document() {
        return document;
    }

    DocumentFile<T> file() {
        return file;
    }

    Saving<T> saving() {
        return new Saving<>(editor, document, file);
    }

    /** Editors of one kind share their action bars, so each fills them when it comes to the front. */
    void comeToFront() {
        IActionBars bars = editor.getEditorSite().getActionBars();
        undo.fillActionBars(bars);
        bars.setGlobalActionHandler(ActionFactory.REVERT.getId(), revert);
        bars.updateActionBars();
        Documents.activate(document);
    }

    void close() {
        recovery.close();
        listing.close();
        undo.dispose();
        document.dispose();
    }

    private void showState() {
        revert.setEnabled(document.isDirty());
        document.failure()
                .ifPresentOrElse(
                        error -> sourceError.show(Severity.ERROR, Messages.of(error, document.path())),
                        sourceError::hide);
    }
}
