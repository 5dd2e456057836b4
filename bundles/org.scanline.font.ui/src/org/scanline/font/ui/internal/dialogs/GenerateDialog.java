package org.scanline.font.ui.internal.dialogs;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Addition;
import org.scanline.font.design.Shapes;
import org.scanline.font.ui.internal.editing.EditorState;

/** Generates box drawing, blocks, braille and powerline shapes at the font's cell size. */
public final class GenerateDialog extends AdditionDialog {
    private record Generated(List<Integer> offered) implements Supply {
        @Override
        public Addition addTo(BitmapFont font, List<Integer> characters) {
            return Shapes.addTo(
                    font,
                    characters.stream().filter(new HashSet<>(offered)::contains).toList());
        }
    }

    public GenerateDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Generate Shapes",
                "Draws them at this cell size. New lines meet the lines that the font has.");
    }

    @Override
    Supplier<Supply> createSourceFields(Form form) {
        Map<Shapes, Button> sets = new EnumMap<>(Shapes.class);
        for (Shapes shapes : Shapes.values()) {
            sets.put(shapes, form.check(shapes.label(), shapes == Shapes.BOX_DRAWING || shapes == Shapes.BLOCKS));
        }
        return () -> new Generated(sets.entrySet().stream()
                .filter(set -> set.getValue().getSelection())
                .flatMap(set -> set.getKey().characters().stream())
                .toList());
    }
}
