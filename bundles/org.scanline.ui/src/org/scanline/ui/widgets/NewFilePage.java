package org.scanline.ui.widgets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.formats.SafeFiles;
import org.scanline.ui.Editors;

/** A wizard's page that asks where a new file goes, below the questions that a subclass adds. */
public abstract class NewFilePage extends WizardPage {
    private String folder;
    private String name = "";
    private boolean namedByUser;
    private @Nullable Text nameField;

    protected NewFilePage(String title, String description, IStructuredSelection selection) {
        super(title, title, null);
        setDescription(description);
        folder = folderFor(selection).toString();
    }

    /** Adds rows to a grid of two columns: a label, and what it labels. */
    protected abstract void createFields(Composite grid);

    /** What is wrong with the subclass's fields. It calls {@link #validate()} when they change. */
    protected Optional<String> problem() {
        return Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(grid);
        createFields(grid);
        createNameField(grid);
        createFolderField(grid);
        setControl(grid);
        validate();
    }

    /** Offers a file name, made unique. Once the user has typed one, only its suffix follows. */
    public final void suggestName(String suggestion) {
        String suffix = suggestion.contains(".") ? suggestion.substring(suggestion.lastIndexOf('.')) : "";
        String stem = FileNames.stem(namedByUser ? name : suggestion);
        name = stem + suffix;
        for (int number = 2; !namedByUser && path().filter(Files::exists).isPresent(); number++) {
            name = stem + "-" + number + suffix;
        }
        Text field = nameField;
        if (field != null) {
            boolean typed = namedByUser;
            field.setText(name);
            namedByUser = typed;
        }
    }

    /** The file, if the fields make a path. */
    public final Optional<Path> path() {
        try {
            return Optional.of(Path.of(folder).resolve(name).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Writes the file and opens it, or shows why not. The result suits {@code performFinish}. */
    public final boolean create(byte[] content) {
        Path file = path().orElseThrow();
        try {
            Files.createDirectories(file.getParent());
            SafeFiles.write(file, content);
            Editors.open(file);
            return true;
        } catch (IOException e) {
            setErrorMessage(FormatException.cannot("write", file.toString(), e).getMessage());
        } catch (FormatException e) {
            setErrorMessage(e.getMessage());
        }
        return false;
    }

    protected final void validate() {
        Optional<String> problem = problem().or(this::problemWithFile);
        setErrorMessage(problem.isPresent() ? problem.get() : null);
        setPageComplete(problem.isEmpty());
    }

    private Optional<String> problemWithFile() {
        if (name.isBlank() || folder.isBlank() || path().isEmpty()) {
            return Optional.of("Give the file a name and a folder.");
        }
        return path().filter(Files::exists).map(file -> file.getFileName() + " exists already in that folder.");
    }

    private void createNameField(Composite grid) {
        Controls.label(grid, "File &name:");
        Text field = Controls.named(new Text(grid, SWT.BORDER), "File name");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.setText(name);
        field.addModifyListener(event -> {
            name = field.getText().strip();
            namedByUser = true;
            validate();
        });
        nameField = field;
    }

    private void createFolderField(Composite grid) {
        Controls.label(grid, "F&older:");
        Composite row = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Text field = Controls.named(new Text(row, SWT.BORDER), "Folder");
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(field);
        field.setText(folder);
        field.addModifyListener(event -> {
            folder = field.getText().strip();
            validate();
        });
        Controls.button(row, "B&rowse...", () -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(folder);
            Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
    }

    private static Path folderFor(IStructuredSelection selection) {
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                .map(resource -> resource.getType() == IResource.FILE ? resource.getParent() : resource)
                .or(() -> Arrays.stream(projects).filter(IProject::isOpen).findFirst())
                .filter(resource -> resource.getLocation() != null)
                .map(resource -> resource.getLocation().toPath())
                .orElse(Path.of(System.getProperty("user.home")));
    }
}
