package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Cells;
import org.scanline.font.ui.internal.editing.EditorState;

/** Enlarges or reduces the whole font by whole numbers. */
public final class ScaleDialog extends EditDialog {
    private static final int LARGEST_FACTOR = 16;

    public ScaleDialog(Shell parent, EditorState state) {
        super(parent, state, "Scale Font", "Turns each pixel into a block, or each block into a pixel.");
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Combo direction = form.combo("&Make it:", List.of("Larger", "Smaller"));
        Spinner acrossField = form.number("Times &across:", 2, 1, LARGEST_FACTOR);
        Spinner downField = form.number("Times &down:", 2, 1, LARGEST_FACTOR);
        return () -> {
            boolean larger = direction.getSelectionIndex() == 0;
            int across = acrossField.getSelection();
            int down = downField.getSelection();
            return () -> {
                BitmapFont scaled = larger ? Cells.enlarge(font, across, down) : Cells.reduce(font, across, down);
                return new Proposal(
                        scaled,
                        "From %dx%d to %dx%d.".formatted(font.width(), font.height(), scaled.width(), scaled.height()));
            };
        };
    }
}
