package org.scanline.palette.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewSite;
import org.scanline.palette.Palette;
import org.scanline.ui.Editors;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Actions;

/** What can be done with colours that only the live console has: put them into a file, or drop them. */
final class UnsavedColours {
    private final ConsolePalette model;
    private final IViewSite site;

    UnsavedColours(ConsolePalette model, IViewSite site) {
        this.model = model;
        this.site = site;
    }

    void addTo(IToolBarManager bar, Widget owner, Session session) {
        Action save = Actions.push("Save...", () -> save());
        save.setToolTipText("Save the console's colours as a file");
        Action discard = Actions.push("Discard", () -> model.discard());
        discard.setToolTipText("Go back to the colours that the console started with");
        bar.add(new Separator());
        bar.add(save);
        bar.add(discard);
        session.follow(owner, () -> discard.setEnabled(model.isUnsaved()));
    }

    private void save() {
        Palette colours = model.palette();
        Optional<Path> file = LiveConsole.get().paletteFile().filter(path -> model.isUnsaved());
        int answer = file.map(this::askWhere).orElse(1);
        if (answer == 0) {
            putInto(file.orElseThrow(), colours);
        } else if (answer == 1) {
            NewPaletteWizard wizard = new NewPaletteWizard();
            wizard.startWith(colours);
            new WizardDialog(site.getShell(), wizard).open();
        }
    }

    private int askWhere(Path file) {
        return MessageDialog.open(
                MessageDialog.QUESTION,
                site.getShell(),
                "Save Colours",
                "This console takes its palette from " + file.getFileName() + ". Where shall the new colours go?",
                SWT.SHEET,
                "Into That File",
                "Into a New File...",
                "Cancel");
    }

    /** By way of its editor, which knows what to ask before it writes, and can undo the change. */
    private void putInto(Path file, Palette colours) {
        Editors.open(file)
                .filter(PaletteEditor.class::isInstance)
                .map(PaletteEditor.class::cast)
                .ifPresent(editor -> editor.whenRead(document -> {
                    document.edit("Keep Console's Colours", before -> colours);
                    model.saved();
                    site.getPage().saveEditor(editor, false);
                }));
    }
}
