package org.scanline.keymap.ui.internal.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.Choice;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Source;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.RefusedEdit;
import org.scanline.ui.Documents;
import org.scanline.ui.widgets.Controls;

/** Asks for the keymap to copy, and for its entry if the file holds many. */
final class OriginalField {
    private final Text file;
    private final Button browse;
    private final Combo entry;

    /** Read once, and not at each letter of the new name. */
    private Optional<Keymap> keymap = Optional.empty();

    /** Adds a row to a grid of two columns. It starts with the keymap in front, if there is one. */
    OriginalField(Composite grid, Runnable changed) {
        Controls.label(grid, "Co&py of:");
        Composite row = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().applyTo(row);
        file = Controls.named(new Text(row, SWT.BORDER), "Copy of");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(file);
        browse = Controls.button(
                row,
                "Bro&wse...",
                () -> Optional.ofNullable(new FileDialog(grid.getShell(), SWT.OPEN).open())
                        .ifPresent(file::setText));
        entry = Controls.named(new Combo(row, SWT.READ_ONLY), "Entry");
        entry.setToolTipText("The entry of the file");
        Controls.setShown(entry, false);
        Documents.active()
                .flatMap(document -> document.as(Keymap.class))
                .ifPresent(document -> file.setText(document.path().toString()));
        file.addModifyListener(event -> {
            offer(Optional.empty());
            keymap = Optional.empty();
            changed.run();
        });
        entry.addListener(SWT.Selection, event -> {
            keymap = Optional.empty();
            changed.run();
        });
    }

    void setEnabled(boolean enabled) {
        List.of(file, browse, entry).forEach(control -> control.setEnabled(enabled));
    }

    /** A name for the copy, without the parts that tell the original's code page and format. */
    String stem() {
        String stem = entry.getText().isEmpty()
                ? FileNames.unpackedName(file.getText().strip()).split("\\.", 2)[0]
                : entry.getText();
        return stem.isEmpty() ? "copy" : stem;
    }

    /** Fails with a message for the user if there is no such keymap. */
    Keymap keymap() {
        if (file.getText().isBlank()) {
            throw new RefusedEdit("Choose the keymap to copy.");
        }
        try {
            if (keymap.isEmpty()) {
                keymap = Optional.of(read());
            }
            return keymap.orElseThrow();
        } catch (FormatException | InvalidPathException e) {
            throw new RefusedEdit(String.valueOf(e.getMessage()));
        }
    }

    private Keymap read() throws FormatException {
        Options options =
                entry.getText().isEmpty() ? Options.NONE : Options.NONE.with(KeymapFormats.ENTRY, entry.getText());
        Source source = Source.open(Path.of(file.getText().strip())).with(options);
        Loaded<Keymap> loaded = KeymapFormats.ALL.read(source);
        offer(loaded.format().choices(source).stream()
                .filter(choice -> choice.key().equals(KeymapFormats.ENTRY)
                        && choice.alternatives().size() > 1)
                .findFirst());
        return loaded.value();
    }

    private void offer(Optional<Choice> entries) {
        entry.setItems(entries.map(Choice::alternatives).orElse(List.of()).toArray(String[]::new));
        entries.ifPresent(choice -> entry.setText(choice.value()));
        Controls.setShown(entry, entries.isPresent());
    }
}
