package org.scanline.console.ui.internal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.scanline.console.Setting;
import org.scanline.deploy.ProjectTemplate;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.FontFormats;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.Document;
import org.scanline.ui.widgets.Controls;

/** Asks for a project's name, its target system, and what to start from: built-in files, or those that are open. */
final class NewProjectPage extends WizardNewProjectCreationPage {
    private final Origin font = new Origin(Setting.FONT, FontFormats.ALL, List.of("Built-in"));
    private final Origin keymap = new Origin(
            Setting.KEYMAP,
            KeymapFormats.ALL,
            Stream.of(BuiltInLayout.values()).map(BuiltInLayout::title).toList());
    private final Origin palette = new Origin(Setting.PALETTE, PaletteFormats.ALL, List.of("The system's own"));
    private TargetSystem target = TargetSystem.LINUX;

    NewProjectPage() {
        super("project");
        setTitle("Console Project");
        setDescription("A configuration with a font, a keymap and a palette, ready for one system.");
        setInitialProjectName(freeName());
    }

    /** The answers as they are now. Making the template of them takes a moment, and may be done on any thread. */
    Supplier<ProjectTemplate> template() {
        TargetSystem system = target;
        BuiltInLayout layout = BuiltInLayout.values()[keymap.builtIn()];
        return () -> palette.applyTo(keymap.applyTo(font.applyTo(ProjectTemplate.of(system, layout))));
    }

    /** The open documents that the project gets copies of. */
    List<Document<?>> originals() {
        return Stream.of(font, keymap, palette)
                .flatMap(origin -> origin.original().stream())
                .toList();
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite grid = new Composite((Composite) getControl(), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(grid);
        List<TargetSystem> systems = List.of(TargetSystem.values());
        addList(
                grid,
                "&Target system",
                systems.stream().map(TargetSystem::title).toList(),
                systems.indexOf(target),
                index -> target = systems.get(index));
        addList(grid, "F&ont", font.labels(), font.chosen(), font::choose);
        addList(grid, "&Keymap", keymap.labels(), keymap.chosen(), keymap::choose);
        addList(grid, "P&alette", palette.labels(), palette.chosen(), palette::choose);
        Label hint = Controls.label(grid, "Files that are open in editors can be copied in, with their unsaved edits.");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(hint);
    }

    private static void addList(Composite grid, String label, List<String> entries, int chosen, IntConsumer choose) {
        Controls.label(grid, label + ":");
        Combo list = Controls.named(new Combo(grid, SWT.READ_ONLY), label.replace("&", ""));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
        entries.forEach(list::add);
        list.select(chosen);
        list.addListener(SWT.Selection, event -> choose.accept(list.getSelectionIndex()));
    }

    private static String freeName() {
        String name = "my-console";
        for (int number = 2;
                ResourcesPlugin.getWorkspace().getRoot().getProject(name).exists();
                number++) {
            name = "my-console-" + number;
        }
        return name;
    }
}
