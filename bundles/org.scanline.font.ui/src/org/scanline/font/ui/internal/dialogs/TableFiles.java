package org.scanline.font.ui.internal.dialogs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.UnicodeTables;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.SafeFiles;
import org.scanline.formats.Source;
import org.scanline.ui.Editors;

/** Reads and writes the font's Unicode table as a text file of {@code psfxtable}. */
public record TableFiles(Shell shell, EditorState state) {
    private static final String LOAD = "Load Unicode Table";
    private static final String SAVE = "Save Unicode Table";
    private static final int MOST_WARNINGS = 10;

    /** Work on a file that returns what is left to do on the UI thread. */
    private interface Access {
        Runnable run() throws FormatException;
    }

    public void load() {
        ask(LOAD, SWT.OPEN).ifPresent(this::load);
    }

    public void save() {
        ask(SAVE, SWT.SAVE).ifPresent(this::save);
    }

    public void load(Path file) {
        BitmapFont font = state.font();
        perform(LOAD, () -> {
            Report report = new Report(file.toString());
            BitmapFont mapped = UnicodeTables.apply(font, Source.open(file), report);
            String warnings = report.warnings().stream()
                    .limit(MOST_WARNINGS)
                    .map(Object::toString)
                    .collect(Collectors.joining("\n"));
            return () -> {
                state.edit(LOAD, old -> mapped);
                if (!warnings.isEmpty()) {
                    MessageDialog.openWarning(shell, LOAD, warnings);
                }
            };
        });
    }

    public void save(Path file) {
        BitmapFont font = state.font();
        perform(SAVE, () -> {
            SafeFiles.write(file, UnicodeTables.write(font));
            return () -> Editors.refresh(file);
        });
    }

    private void perform(String title, Access access) {
        Runnable rest = Work.await(title, () -> {
            try {
                return access.run();
            } catch (FormatException e) {
                return () -> MessageDialog.openError(shell, title, e.getMessage());
            }
        });
        rest.run();
    }

    private Optional<Path> ask(String title, int style) {
        Path font = state.document().path();
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(font.getParent()));
        if (style == SWT.SAVE) {
            dialog.setFileName(
                    FileNames.stem(String.valueOf(font.getFileName())) + "." + UnicodeTables.SUFFIXES.get(0));
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
