package org.scanline.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** The default layout, in which a 1600x900 window shows a whole 720x400 screen. Features may be missing. */
public final class Perspective implements IPerspectiveFactory {
    private static final float LEFT_OF_CONSOLE = 0.538f;
    private static final float CONSOLE_HEIGHT = 0.642f;
    private static final float EXPLORER_WIDTH = 0.243f;
    private static final float EDITOR_HEIGHT = 0.755f;

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        stack(layout, "console", IPageLayout.RIGHT, LEFT_OF_CONSOLE, editors, "org.scanline.terminal.ui.preview");
        stack(layout, "colours", IPageLayout.BOTTOM, CONSOLE_HEIGHT, "console", "org.scanline.palette.ui.inspector");

        ProblemsLayout.suggest();
        stack(
                layout,
                "details",
                IPageLayout.BOTTOM,
                EDITOR_HEIGHT,
                editors,
                IPageLayout.ID_PROBLEM_VIEW,
                "org.scanline.terminal.ui.control",
                "org.scanline.hardware.ui.adapter",
                "org.scanline.hardware.ui.keyboard");
        stack(layout, "files", IPageLayout.LEFT, EXPLORER_WIDTH, editors, IPageLayout.ID_PROJECT_EXPLORER);
        // Without a close button its title fits. It can still be minimised.
        Optional.ofNullable(layout.getViewLayout(IPageLayout.ID_PROJECT_EXPLORER))
                .ifPresent(view -> view.setCloseable(false));
        layout.setEditorOnboardingText("Open a font, keymap or palette, or drop one here.");
        layout.addEditorOnboardingCommandId(IWorkbenchCommandConstants.FILE_NEW);
        IWizardCategory wizards =
                PlatformUI.getWorkbench().getNewWizardRegistry().findCategory("org.scanline.ui.wizards");
        if (wizards != null) {
            for (IWizardDescriptor wizard : wizards.getWizards()) {
                layout.addNewWizardShortcut(wizard.getId());
            }
        }
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    }

    private static void stack(IPageLayout layout, String id, int side, float ratio, String beside, String... views) {
        List<String> installed = List.of(views).stream()
                .filter(view -> PlatformUI.getWorkbench().getViewRegistry().find(view) != null)
                .toList();
        if (installed.isEmpty()) {
            IPlaceholderFolderLayout later = layout.createPlaceholderFolder(id, side, ratio, beside);
            List.of(views).forEach(later::addPlaceholder);
        } else {
            installed.forEach(layout.createFolder(id, side, ratio, beside)::addView);
            installed.forEach(layout::addShowViewShortcut);
        }
    }
}
