package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Merge;
import org.scanline.font.design.OutlineFont;
import org.scanline.font.ui.internal.editing.EditorState;

/** Rasterises characters of a TrueType font into this one. */
public final class RasteriseDialog extends AdditionDialog {
    /** Unless the user names others, the alphabets up to Cyrillic are on offer. */
    private static final int END_OF_ALPHABETS = 0x500;

    private record Rasterised(Supplier<OutlineFont> outlines) implements Supply {
        @Override
        public List<Integer> offered() {
            return IntStream.range('!', END_OF_ALPHABETS)
                    .filter(character -> !Character.isISOControl(character))
                    .boxed()
                    .toList();
        }

        @Override
        public Addition addTo(BitmapFont font, List<Integer> characters) {
            List<Integer> withCapital = IntStream.concat(
                            IntStream.of('H'), characters.stream().mapToInt(Integer::intValue))
                    .distinct()
                    .boxed()
                    .toList();
            // The foot of the capital tells the merge where the baseline is.
            return Merge.addTo(font, outlines.get().rasterise(font.width(), font.height(), withCapital), characters);
        }
    }

    public RasteriseDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Rasterise a TrueType Font",
                "Gives a start to touch up. Mind the licence of the font that you take from.");
    }

    @Override
    Supplier<Supply> createSourceFields(Form form) {
        OutlineField field = new OutlineField(form);
        field.setShown(true);
        return () -> new Rasterised(field.chosen());
    }
}
