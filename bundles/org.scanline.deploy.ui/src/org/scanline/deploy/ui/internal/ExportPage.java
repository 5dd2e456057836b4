package org.scanline.deploy.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.Export;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Severity;
import org.scanline.ui.Editors;
import org.scanline.ui.live.OpenFiles;
import org.scanline.ui.widgets.Controls;

/** Asks for the console, the system and the folder, and shows the findings and losses before anything is written. */
final class ExportPage extends PlanPage<Export> {
    private static final List<TargetSystem> SYSTEMS = List.of(TargetSystem.values());
    private static final String AUTOMATIC = "Automatic";

    private final List<Candidate> candidates;
    private final OpenFiles files = new OpenFiles();
    private final List<Runnable> updates = new ArrayList<>();
    private Optional<Candidate> console;
    private TargetSystem system = TargetSystem.LINUX;
    private String codePage = AUTOMATIC;
    private String folder = "";
    private String suggestedFolder = "";
    private boolean forced;
    private boolean hasErrors;

    ExportPage(List<Candidate> candidates) {
        super(
                "Export Console",
                "Write a system's own files into a folder, with instructions to try, keep and undo them.");
        this.candidates = new ArrayList<>(candidates);
        this.console = candidates.stream().findFirst();
    }

    @Override
    void createFields(Composite grid) {
        createConsoleRow(grid);
        Combo systems = list(grid, "&System", SYSTEMS.stream().map(TargetSystem::title), 0);
        systems.addListener(SWT.Selection, event -> change(() -> system = SYSTEMS.get(systems.getSelectionIndex())));
        Combo pages = list(grid, "Code &page", Stream.concat(Stream.of(AUTOMATIC), CodePage.names().stream()), 0);
        pages.setToolTipText(
                "The 256 characters that the font and the keymap are converted to. Automatic keeps the console's "
                        + "code page, or chooses the best one for a UTF-8 console.");
        pages.addListener(SWT.Selection, event -> change(() -> codePage = pages.getText()));
        createFolderRow(grid);
        createSummary(grid);
        Button force = new Button(grid, SWT.CHECK);
        force.setText("Export &despite the errors");
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(force);
        force.addListener(SWT.Selection, event -> {
            forced = force.getSelection();
            validate();
        });
        updates.add(() -> {
            systems.select(SYSTEMS.indexOf(system));
            pages.setEnabled(!system.isUnicode());
            force.setEnabled(hasErrors);
        });
        choose(console);
        updates.forEach(Runnable::run);
    }

    @Override
    Optional<Planner<Export>> planner() {
        TargetSystem target = system;
        Optional<CodePage> page = CodePage.named(codePage);
        return console.map(chosen ->
                () -> Export.of(chosen.maker().make(Optional.of(target), files), target, page, files));
    }

    @Override
    void describe(Export export, Summary into) {
        into.add("Errors: the system will refuse these", findings(export, Severity.ERROR));
        if (!export.betterCodePages().isEmpty()) {
            into.add(
                    "Code pages that would keep all the keymap's letters",
                    List.of(String.join(", ", export.betterCodePages())));
        }
        into.add("What is lost", export.losses().isEmpty() ? List.of("Nothing") : export.losses());
        into.add("Warnings", findings(export, Severity.WARNING));
        into.add("Files", List.of(String.join(", ", export.fileNames())));
        hasErrors = export.hasErrors();
        updates.forEach(Runnable::run);
    }

    @Override
    Optional<String> obstacle(Export export) throws FormatException {
        if (folder.isEmpty() || !Path.of(folder).isAbsolute()) {
            return Optional.of("Give the whole path of a folder.");
        }
        export.requireRoomIn(Path.of(folder));
        return export.hasErrors() && !forced
                ? Optional.of(
                        "The system would refuse a part of this console. Mend the errors, or export despite them.")
                : Optional.empty();
    }

    @Override
    void carryOut(Export export) throws FormatException, CoreException {
        Path place = Path.of(folder).normalize();
        export.writeTo(place);
        for (IContainer container :
                ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(place.toUri())) {
            container.refreshLocal(IResource.DEPTH_ONE, null);
        }
        Editors.open(place.resolve(Export.INSTRUCTIONS));
    }

    private void createConsoleRow(Composite grid) {
        Combo consoles = list(grid, "&Console", candidates.stream().map(Candidate::label), 1);
        Runnable chosen = () -> change(() -> choose(Optional.of(candidates.get(consoles.getSelectionIndex()))));
        consoles.addListener(SWT.Selection, event -> chosen.run());
        Button other = Controls.button(grid, "O&ther...", () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*.console"});
            Optional.ofNullable(dialog.open()).map(Path::of).map(Candidate::of).ifPresent(candidate -> {
                candidates.add(candidate);
                consoles.add(candidate.label());
                consoles.select(candidates.size() - 1);
                chosen.run();
            });
        });
        GridDataFactory.fillDefaults().applyTo(other);
        if (candidates.isEmpty()) {
            setDescription("Choose a .console file, or first open the font, keymap and palette to export.");
        }
    }

    private void createFolderRow(Composite grid) {
        Text field = field(grid, "F&older", 1);
        field.addModifyListener(event -> {
            folder = field.getText().strip();
            validate();
        });
        Controls.button(
                grid,
                "B&rowse...",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(field::setText));
        updates.add(() -> {
            boolean untouched = folder.equals(suggestedFolder);
            suggestedFolder = console.map(chosen ->
                            chosen.home().resolve("export-" + system.id()).toString())
                    .orElse("");
            if (untouched && !folder.equals(suggestedFolder)) {
                field.setText(suggestedFolder);
                field.setSelection(suggestedFolder.length());
            }
        });
    }

    private void choose(Optional<Candidate> candidate) {
        console = candidate;
        system = candidate.map(chosen -> chosen.system(files)).orElse(system);
    }

    private void change(Runnable edit) {
        edit.run();
        hasErrors = false;
        updates.forEach(Runnable::run);
        replan();
    }

    private static List<String> findings(Export export, Severity severity) {
        return export.findings().stream()
                .filter(finding -> finding.severity() == severity)
                .map(finding -> Summary.sentence(finding.file(), finding.place(), finding.message()))
                .toList();
    }
}
