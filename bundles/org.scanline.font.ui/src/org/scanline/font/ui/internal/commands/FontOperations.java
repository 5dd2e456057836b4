package org.scanline.font.ui.internal.commands;

import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.design.Coverage;
import org.scanline.font.ui.internal.dialogs.AddCharactersDialog;
import org.scanline.font.ui.internal.dialogs.CodePageDialog;
import org.scanline.font.ui.internal.dialogs.ComposeDialog;
import org.scanline.font.ui.internal.dialogs.GenerateDialog;
import org.scanline.font.ui.internal.dialogs.LookAlikesDialog;
import org.scanline.font.ui.internal.dialogs.MergeDialog;
import org.scanline.font.ui.internal.dialogs.PropertiesDialog;
import org.scanline.font.ui.internal.dialogs.RasteriseDialog;
import org.scanline.font.ui.internal.dialogs.ResizeDialog;
import org.scanline.font.ui.internal.dialogs.ScaleDialog;
import org.scanline.font.ui.internal.dialogs.TableFiles;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.wizards.FitWizard;

/** The commands about the font as a whole, each of which opens a dialog. */
record FontOperations(EditorState state, Shell shell) {
    void addTo(Operations operations) {
        operations.add("addCharacters", () -> new AddCharactersDialog(shell, state, missingInSelection()).open());
        operations.add("generate", () -> new GenerateDialog(shell, state).open());
        operations.add("compose", () -> new ComposeDialog(shell, state).open());
        operations.add("merge", () -> new MergeDialog(shell, state).open());
        operations.add("rasterise", () -> new RasteriseDialog(shell, state).open());
        operations.add("codePage", () -> new CodePageDialog(shell, state).open());
        operations.add("lookAlikes", () -> new LookAlikesDialog(shell, state).open());
        operations.add("loadTable", () -> new TableFiles(shell, state).load());
        operations.add("saveTable", () -> new TableFiles(shell, state).save());
        operations.add("resize", () -> new ResizeDialog(shell, state).open());
        operations.add("scale", () -> new ScaleDialog(shell, state).open());
        operations.add("properties", () -> new PropertiesDialog(shell, state).open());
        operations.add("fit", () -> new WizardDialog(shell, new FitWizard(state.document())).open());
    }

    private List<Integer> missingInSelection() {
        return Coverage.of(state.font(), "", state.selection().characters()).missing();
    }
}
