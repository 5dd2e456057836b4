package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Accents;
import org.scanline.font.design.Addition;
import org.scanline.font.ui.internal.editing.EditorState;

/** Builds accented letters from the font's own letters and accents. */
public final class ComposeDialog extends AdditionDialog {
    private record Composed(BitmapFont original) implements Supply {
        @Override
        public List<Integer> offered() {
            return Accents.composable(original);
        }

        @Override
        public Addition addTo(BitmapFont font, List<Integer> characters) {
            return Accents.addTo(font, characters);
        }
    }

    public ComposeDialog(Shell parent, EditorState state) {
        super(parent, state, "Compose Accented Letters", "Puts the font's own accents on its own letters.");
    }

    @Override
    Supplier<Supply> createSourceFields(Form form) {
        return () -> new Composed(font);
    }
}
