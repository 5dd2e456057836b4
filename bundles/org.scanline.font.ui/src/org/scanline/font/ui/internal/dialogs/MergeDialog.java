package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Merge;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.FormatException;

/** Takes glyphs from another bitmap font. */
public final class MergeDialog extends AdditionDialog {
    private record Merged(OtherFont donor) implements Supply {
        @Override
        public List<Integer> offered() throws FormatException {
            BitmapFont other = donor.get();
            return Merge.candidates(BitmapFont.blank(other.width(), other.height(), 0), other);
        }

        @Override
        public Addition addTo(BitmapFont font, List<Integer> characters) throws FormatException {
            return Merge.addTo(font, donor.get(), characters);
        }

        @Override
        public String remark(Addition addition) throws FormatException {
            return listing("The cell cuts off ink of", Merge.clipped(addition.font(), donor.get(), addition.added()));
        }
    }

    public MergeDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Merge from Another Font",
                "Copies the glyphs that this font lacks, and sets them on its baseline.");
    }

    @Override
    Supplier<Supply> createSourceFields(Form form) {
        Supplier<OtherFont> donor = OtherFont.createField(form, "Fr&om:", state);
        return () -> new Merged(donor.get());
    }
}
