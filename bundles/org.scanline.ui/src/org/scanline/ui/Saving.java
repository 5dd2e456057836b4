package org.scanline.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.SafeFiles;
import org.scanline.ui.internal.Background;
import org.scanline.ui.internal.Messages;

/** Save and Save As, with the questions that keep them from losing anything. */
final class Saving<T> {
    private static final String SAVE_AS = "Save As...";
    private static final String CANCEL = "Cancel";

    private final DocumentEditor<T> editor;
    private final Document<T> document;
    private final DocumentFile<T> file;

    Saving(DocumentEditor<T> editor, Document<T> document, DocumentFile<T> file) {
        this.editor = editor;
        this.document = document;
        this.file = file;
    }

    /** Returns whether the edits are on disk now. */
    boolean save() {
        document.settle();
        Storage<T> where = document.storage();
        if (!where.format().canWrite()) {
            return offerSaveAs("Scanline reads " + where.format().title() + ", but does not write it.");
        }
        if (isReadOnly(where.path())) {
            return offerSaveAs(where.path() + " is read-only.");
        }
        try {
            Revision<T> revision = document.revision();
            Report report = where.newReport();
            byte[] content = Background.await(() -> where.encode(revision, report));
            Optional<String> doubt = doubtAbout(report);
            int answer = doubt.isEmpty() ? 1 : ask(doubt.get(), SAVE_AS, "Save Anyway", CANCEL);
            if (answer == 1) {
                file.write(where, revision, content);
            }
            return answer == 1 || answer == 0 && saveAs();
        } catch (FormatException e) {
            return offerSaveAs(failure(e, where));
        }
    }

    boolean saveAs() {
        document.settle();
        Optional<Storage<T>> target = new SaveAsDialog<>(shell(), document, suggestion()).ask();
        if (target.isEmpty()) {
            return false;
        }
        Storage<T> where = target.get();
        try {
            Revision<T> revision = document.revision();
            T prepared = editor.forSavingInto(revision.value(), where.format(), where.path());
            Revision<T> written = prepared == revision.value() ? revision : revision.with(prepared);
            byte[] content = Background.await(() -> where.encode(written, where.newReport()));
            if (!where.format().canRead()) {
                // Nothing could be edited in such a file, so the editor stays with the one that it has.
                SafeFiles.write(where.path(), where.packing().pack(content));
                Editors.refresh(where.path());
                return false;
            }
            if (written != revision) {
                document.replace("Save As", written);
            }
            file.write(where, written, content);
            return true;
        } catch (FormatException e) {
            return offerSaveAs(failure(e, where));
        }
    }

    private Optional<String> doubtAbout(Report report) {
        String name = String.valueOf(document.path().getFileName());
        if (file.hasChangedOnDisk()) {
            return Optional.of(name + " has changed on disk since it was read. Saving replaces those changes.");
        }
        if (!report.losses().isEmpty()) {
            return Optional.of("The format of " + name + " cannot hold:\n\n" + Messages.bullets(report.losses()));
        }
        return Optional.empty();
    }

    private static String failure(FormatException cause, Storage<?> where) {
        return where.path() + " was not saved. " + Messages.of(cause.diagnostic(), where.path());
    }

    private boolean offerSaveAs(String reason) {
        return ask(reason, SAVE_AS, CANCEL) == 0 && saveAs();
    }

    private int ask(String question, String... answers) {
        String title = "Save " + document.path().getFileName();
        return MessageDialog.open(MessageDialog.WARNING, shell(), title, question, SWT.SHEET, answers);
    }

    /** A copy of a system's file belongs in the user's folder. */
    private Path suggestion() {
        Path path = document.path();
        return Files.isWritable(path.getParent())
                ? path
                : Path.of(System.getProperty("user.home")).resolve(path.getFileName());
    }

    /** Root may write any file, but one that even its owner may not write was protected on purpose. */
    private static boolean isReadOnly(Path path) {
        try {
            return Files.exists(path)
                    && (!Files.isWritable(path)
                            || !Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_WRITE));
        } catch (IOException | UnsupportedOperationException noPermissions) {
            return false;
        }
    }

    private Shell shell() {
        return editor.getSite().getShell();
    }
}
