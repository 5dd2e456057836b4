package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.edit.Cells;
import org.scanline.font.edit.Pixel;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;

/** Cuts or pads the cell of the whole font. */
public final class ResizeDialog extends EditDialog {
    public ResizeDialog(Shell parent, EditorState state) {
        super(parent, state, "Resize Cell", "Adds or removes rows and columns at the edges of every glyph.");
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Form.Size size = form.size("&New size:", font.width(), font.height());
        Combo across = form.combo("&Columns:", List.of("On the right", "On both sides", "On the left"));
        Combo down = form.combo("&Rows:", List.of("At the bottom", "At the top and the bottom", "At the top"));
        down.select(1);
        Button extendField = form.check("&Extend box drawing and blocks to the new edges", true);
        return () -> {
            int width = size.width().getSelection();
            int height = size.height().getSelection();
            Pixel corner = new Pixel(
                    (width - font.width()) * across.getSelectionIndex() / 2,
                    (height - font.height()) * down.getSelectionIndex() / 2);
            boolean extend = extendField.getSelection();
            return () -> {
                int cut = Cells.countCut(font, width, height, corner);
                return new Proposal(
                        Cells.resize(font, width, height, corner, extend),
                        "From %dx%d to %dx%d. ".formatted(font.width(), font.height(), width, height)
                                + (cut == 0
                                        ? "No ink is lost."
                                        : "Ink is cut off in " + Captions.count(cut, "glyph") + "."));
            };
        };
    }
}
