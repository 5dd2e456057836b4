package org.scanline.deploy.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.Import;
import org.scanline.formats.FileNames;
import org.scanline.formats.FormatException;
import org.scanline.ui.Editors;
import org.scanline.ui.widgets.Controls;

/** Asks where a system's settings are, and shows the project that they make. */
final class ImportPage extends PlanPage<Import> {
    private static final List<TargetSystem> SYSTEMS = List.of(TargetSystem.values());

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private String input = "";
    private Optional<TargetSystem> system = Optional.empty();
    private String name = unusedName();

    ImportPage() {
        super("Import Console", "Choose this machine, a file such as rc.conf, an export, or a system's root folder.");
    }

    @Override
    void createFields(Composite grid) {
        Text settings = field(grid, "S&ettings", 0);
        settings.addModifyListener(event -> {
            input = settings.getText().strip();
            replan();
        });
        Controls.label(grid, "");
        Composite buttons = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).equalWidth(false).applyTo(buttons);
        GridDataFactory.swtDefaults().span(COLUMNS - 1, 1).applyTo(buttons);
        Controls.button(
                buttons,
                "This &Machine",
                () -> settings.setText(Import.THIS_MACHINE.toAbsolutePath().toString()));
        Controls.button(
                buttons,
                "F&ile...",
                () -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(settings::setText));
        Controls.button(
                buttons,
                "F&older...",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(settings::setText));

        Combo systems = list(
                grid,
                "&System",
                Stream.concat(
                        Stream.of("As the files suggest"), SYSTEMS.stream().map(TargetSystem::title)),
                0);
        systems.addListener(SWT.Selection, event -> {
            system = Optional.of(systems.getSelectionIndex() - 1)
                    .filter(index -> index >= 0)
                    .map(SYSTEMS::get);
            replan();
        });
        Text project = field(grid, "&Project name", 0);
        project.setText(name);
        project.addModifyListener(event -> {
            name = project.getText().strip();
            validate();
        });
        createSummary(grid);
    }

    @Override
    Optional<Planner<Import>> planner() {
        Optional<TargetSystem> target = system;
        return Optional.of(input)
                .filter(path -> !path.isEmpty())
                .map(path -> () -> Import.of(List.of(FileNames.path(path)), Optional.empty(), target));
    }

    @Override
    void describe(Import imported, Summary into) {
        Configuration configuration = imported.configuration();
        into.add(
                "Not taken over",
                imported.warnings().stream()
                        .map(warning -> Summary.sentence(warning.file(), warning.place(), warning.message()))
                        .toList());
        into.add(
                "A project for " + imported.target().title(),
                configuration.settings().stream()
                        .filter(setting -> configuration.isSet(setting.key())
                                && !List.of(Setting.FORMAT, Setting.TARGET).contains(setting.key()))
                        .map(setting -> setting.title() + ": " + configuration.written(setting.key()))
                        .toList());
        into.add("Read from", imported.sources().stream().map(Path::toString).toList());
    }

    @Override
    Optional<String> obstacle(Import imported) throws FormatException {
        IStatus status = workspace.validateName(name, IResource.PROJECT);
        if (!status.isOK()) {
            return Optional.of(name.isEmpty() ? "Give the project a name." : status.getMessage());
        } else if (isTaken(name)) {
            return Optional.of("The workspace has a project or folder of that name already.");
        }
        imported.requireRoomIn(folderOf(name));
        return Optional.empty();
    }

    @Override
    void carryOut(Import imported) throws FormatException, CoreException {
        Path configuration = imported.writeTo(folderOf(name));
        IProject project = workspace.getRoot().getProject(name);
        project.create(null);
        project.open(null);
        Editors.resourceOf(configuration)
                .ifPresent(file -> BasicNewResourceWizard.selectAndReveal(file, Editors.window()));
        Editors.open(configuration);
    }

    private String unusedName() {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? "Imported" : "Imported-" + number)
                .filter(each -> !isTaken(each))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(String project) {
        return workspace.getRoot().getProject(project).exists() || Files.exists(folderOf(project));
    }

    private Path folderOf(String project) {
        return workspace.getRoot().getLocation().toPath().resolve(project);
    }
}
