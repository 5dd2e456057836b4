package org.scanline.workbench.internal;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.ide.IDE;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.PackagedFiles;
import org.scanline.formats.Report;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.Editors;

/** The project that a new workspace starts with. */
final class SampleProject {
    private static final String NAME = "Sample";
    private static final List<String> CONFIGURATIONS = List.of("bsd.console", "linux.console");
    private static final String FONT = "cp437-8x16.fnt";
    private static final String KEYMAP = "us.kbd";
    private static final String PALETTE = "contrast.vtrgb";

    /** Set once the project was made, so that it stays away when the user deletes it. */
    static final QualifiedName CREATED = new QualifiedName("org.scanline.workbench", "sampleCreated");

    private SampleProject() {}

    /** Creates the project in a workspace that never had it, and shows it unless the user asked for other files. */
    static void createOnFirstStart(boolean show) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject(NAME);
        try {
            if (root.getPersistentProperty(CREATED) != null || root.getProjects().length > 0) {
                return;
            }
            project.create(null);
            project.open(null);
            for (String name : CONFIGURATIONS) {
                add(project, name, PackagedFiles.bytes(SampleProject.class, name));
            }
            add(project, KEYMAP, keymap());
            add(project, PALETTE, palette());
            IFile file = add(project, FONT, font());
            root.setPersistentProperty(CREATED, "true");
            if (show && Editors.window().getActivePage().getPerspective() != null) {

                IDE.openEditor(Editors.window().getActivePage(), file);
            }
        } catch (CoreException | FormatException e) {
            ILog.get().error("Cannot create the sample project", e);
        }
    }

    /** A file that is there already is the user's, from a workspace whose settings were removed. */
    private static IFile add(IProject project, String name, byte[] content) throws CoreException {
        IFile file = project.getFile(name);
        if (!file.exists()) {
            file.create(content, false, false, null);
        }
        return file;
    }

    private static byte[] font() throws FormatException {
        return FontFormats.RAW.write(BuiltInFonts.cp437(16), Options.NONE, new Report(FONT));
    }

    private static byte[] palette() throws FormatException {
        Palette colours = BuiltInPalettes.HIGH_CONTRAST;
        return PaletteFormats.usualFor(colours).write(colours, Options.NONE, new Report(PALETTE));
    }

    private static byte[] keymap() throws FormatException {
        return KeymapFormats.KBD.write(BuiltInLayout.US.keymap(KeymapSystem.SYSCONS), Options.NONE, new Report(KEYMAP));
    }
}
