package org.scanline.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.ui.internal.Background;
import org.scanline.ui.internal.Messages;
import org.scanline.ui.widgets.Controls;

/** Asks for a file and a format, and shows what that format would drop before anything is written. */
final class SaveAsDialog<T> extends TitleAreaDialog {
    private final Document<T> document;
    private final List<Format<T>> formats;
    private String name;
    private Format<T> format;

    SaveAsDialog(Shell parent, Document<T> document, Path suggestion) {
        super(parent);
        this.document = document;
        this.formats = document.formats().writable();
        this.format = document.format().canWrite() ? document.format() : formats.get(0);
        this.name = format == document.format() ? suggestion.toString() : withSuffix(suggestion.toString());
        setHelpAvailable(false);
    }

    /** Opens the dialog, and returns where to save unless it was cancelled. */
    Optional<Storage<T>> ask() {
        return open() == OK ? target() : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Save As");
        setTitle("Save the " + document.formats().kind() + " under another name or in another format");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite grid = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(grid);

        Controls.label(grid, "&File:");
        Text file = Controls.named(new Text(grid, SWT.BORDER), "File");
        GridDataFactory.fillDefaults().grab(true, false).hint(440, SWT.DEFAULT).applyTo(file);
        file.setText(name);
        int start = name.lastIndexOf(File.separatorChar) + 1;
        file.setSelection(start, start + FileNames.stem(name).length());
        Controls.button(grid, "&Browse...", () -> browse(file));

        Controls.label(grid, "F&ormat:");
        Combo list = Controls.named(new Combo(grid, SWT.READ_ONLY), "Format");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(list);
        formats.forEach(each -> list.add(each.title()));
        list.select(formats.indexOf(format));

        Text losses = Controls.named(new Text(grid, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "Losses");
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(440, 110)
                .applyTo(losses);

        list.addListener(SWT.Selection, event -> {
            format = formats.get(list.getSelectionIndex());
            file.setText(withSuffix(name));
            showLosses(losses);
        });
        file.addModifyListener(event -> {
            name = file.getText().strip();
            if (formatFollowsName()) {
                list.select(formats.indexOf(format));
                showLosses(losses);
            }
            validate();
        });
        showLosses(losses);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Save", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        validate();
    }

    private boolean formatFollowsName() {
        Optional<Format<T>> named = document.formats().forFileName(name);
        if (named.isEmpty() || format.suffixes().contains(FileNames.suffix(name))) {
            return false;
        }
        format = named.get();
        return true;
    }

    private String withSuffix(String file) {
        return file.substring(0, file.lastIndexOf(File.separatorChar) + 1) + FileNames.stem(file) + "."
                + format.suffixes().get(0);
    }

    private void browse(Text file) {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        target().ifPresent(where -> {
            dialog.setFilterPath(String.valueOf(where.path().getParent()));
            dialog.setFileName(String.valueOf(where.path().getFileName()));
        });
        Optional.ofNullable(dialog.open()).ifPresent(file::setText);
    }

    private Optional<Storage<T>> target() {
        try {
            Path file = document.path().resolveSibling(name).normalize();
            Packing packing = format == document.format() ? document.storage().packing() : Packing.NONE;
            return Optional.of(new Storage<>(file, format, packing.renamedTo(name)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void validate() {
        Optional<Path> file = target().map(Storage::path).filter(path -> !name.isEmpty() && !Files.isDirectory(path));
        boolean usable =
                file.filter(path -> Files.isDirectory(path.getParent())).isPresent();
        if (!usable) {
            setMessage(file.isEmpty() ? "Name a file." : "That folder does not exist.", IMessageProvider.ERROR);
        } else if (Files.exists(file.get())) {
            String fate = format.sharesFiles()
                    ? "Only its " + document.formats().kind() + " will change."
                    : "It will be replaced.";
            setMessage(file.get().getFileName() + " exists. " + fate, IMessageProvider.WARNING);
        } else {
            setMessage("A name that ends in .gz or .uu is gzipped or uuencoded.");
        }
        getButton(IDialogConstants.OK_ID).setEnabled(usable);
    }

    private void showLosses(Text losses) {
        Format<T> asked = format;
        Storage<T> trial = new Storage<>(document.path(), asked, Packing.NONE);
        Revision<T> revision = document.revision();
        losses.setText("");
        Background.run("Trying " + asked.title(), () -> {
            String verdict = verdictOn(trial, revision);
            return () -> {
                if (!losses.isDisposed() && format == asked) {
                    losses.setText(verdict);
                }
            };
        });
    }

    private String verdictOn(Storage<T> trial, Revision<T> revision) {
        try {
            Report report = trial.newReport();
            trial.encode(revision, report);
            return report.losses().isEmpty()
                    ? "This format holds everything."
                    : "This format cannot hold:\n" + Messages.bullets(report.losses());
        } catch (FormatException e) {
            return Messages.of(e.diagnostic(), trial.path());
        }
    }
}
