package org.scanline.keymap.ui.internal.keys;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.SafeFiles;
import org.scanline.keymap.ui.internal.board.BoardPicture;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Layer;
import org.scanline.ui.Editors;

/** Saves the whole keyboard, in the shape and the layer that are shown, as a PNG file. */
public final class PictureExport {
    private PictureExport() {}

    public static void write(EditorState state, Path file) throws FormatException {
        String name = FileNames.unpackedName(state.document().path().toString());
        String title = state.layer().equals(Layer.PLAIN)
                ? name
                : name + " – " + state.layer().name();
        SafeFiles.write(
                file,
                BoardPicture.png(
                        Display.getCurrent(), title, state.shape(), state.caps().unmarked(state.layer())));
        Editors.refresh(file);
    }

    static void ask(Shell shell, EditorState state) {
        Path keymap = state.document().path();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Picture");
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFilterPath(String.valueOf(keymap.getParent()));
        dialog.setFileName(FileNames.stem(keymap.toString()) + ".png");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        try {
            if (chosen != null) {
                write(state, Path.of(chosen));
            }
        } catch (FormatException e) {
            MessageDialog.openError(shell, dialog.getText(), e.getMessage());
        }
    }
}
