package org.scanline.console.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.scanline.deploy.ProjectTemplate;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Editors;

/** Makes a project from the template of a target system. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final NewProjectPage page = new NewProjectPage();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Console Project");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        Path folder = page.getLocationPath().toPath();
        if (page.useDefaults()) {
            folder = folder.resolve(project.getName());
        } else {
            description.setLocation(page.getLocationPath());
        }
        Path file = folder.resolve(project.getName() + ".console");
        Supplier<ProjectTemplate> template = page.template();
        try {
            getContainer().run(true, false, monitor -> create(project, description, template.get(), file));
        } catch (InvocationTargetException | InterruptedException e) {
            page.setErrorMessage(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            return false;
        }
        Editors.resourceOf(file)
                .ifPresent(resource -> BasicNewResourceWizard.selectAndReveal(resource, Editors.window()));
        Editors.open(file);
        closeOriginals();
        return true;
    }

    /** An original's tab would look just like that of its copy, and invite edits of the wrong one. */
    private void closeOriginals() {
        IWorkbenchPage editors = Editors.window().getActivePage();
        for (IEditorReference reference : editors.getEditorReferences()) {
            if (reference.getEditor(false) instanceof DocumentEditor<?> editor
                    && !editor.isDirty()
                    && editor.document().filter(page.originals()::contains).isPresent()) {
                editors.closeEditor(editor, false);
            }
        }
    }

    private static void create(
            IProject project, IProjectDescription description, ProjectTemplate template, Path configuration)
            throws InvocationTargetException {
        try {
            Map<Path, byte[]> files = template.files(configuration);
            for (Path file : files.keySet()) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw new FormatException(
                            file.toString(), Place.NOWHERE, "this file exists; choose another folder");
                }
            }
            project.create(description, null);
            project.open(null);
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                project.getFile(String.valueOf(file.getKey().getFileName()))
                        .create(file.getValue(), false, false, null);
            }
        } catch (CoreException | FormatException e) {
            throw new InvocationTargetException(e);
        }
    }
}
