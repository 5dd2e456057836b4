package org.scanline.font.ui.internal.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.ui.internal.editing.EditorState;

/** A dialog that shows what its fields would do to the font, and does it as one undo step. */
abstract class EditDialog extends FormDialog {
    /** The font as it was when the dialog opened. */
    final BitmapFont font;

    final EditorState state;
    private Optional<Preview> preview = Optional.empty();
    private boolean touched;

    EditDialog(Shell parent, EditorState state, String title, String explanation) {
        super(parent, title, explanation);
        this.state = state;
        font = state.font();
    }

    /** Adds the fields, and returns what reads them. */
    abstract Supplier<Proposal.Maker> createFields(Form form);

    @Override
    final void fill(Composite grid) {
        List<Runnable> onChange = new ArrayList<>();
        Supplier<Proposal.Maker> fields = createFields(new Form(grid, () -> onChange.forEach(Runnable::run)));
        Preview created = new Preview(grid, problem -> {
            explain(problem.orElse(""));
            getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
        });
        preview = Optional.of(created);
        onChange.add(() -> {
            touched = true;
            getButton(IDialogConstants.OK_ID).setEnabled(true);
            created.update(fields.get());
        });
        created.update(fields.get());
    }

    /** What stands in the way before any field was changed is no mistake of the user's. */
    private void explain(String problem) {
        if (problem.isEmpty()) {
            setMessage(explanation());
        } else {
            setMessage(problem, touched ? IMessageProvider.ERROR : IMessageProvider.INFORMATION);
        }
    }

    @Override
    protected final void okPressed() {
        Optional<Proposal> proposal = preview.flatMap(Preview::settled);
        if (proposal.isPresent()) {
            super.okPressed();
            state.edit(title(), old -> proposal.get().font());
            state.selection().select(proposal.get().shown().stream().limit(1).toList());
        }
    }
}
