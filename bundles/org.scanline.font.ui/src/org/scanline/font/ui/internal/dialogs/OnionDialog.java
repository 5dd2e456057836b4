package org.scanline.font.ui.internal.dialogs;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Onion;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.formats.FormatException;

/** Asks what should shine through the glyph being edited. */
public final class OnionDialog extends GlyphPicker {
    private final EditorState state;
    private Supplier<Optional<OtherFont>> wholeFont = Optional::empty;
    private @Nullable Onion ofFont;

    private OnionDialog(Shell parent, EditorState state) {
        super(
                parent,
                state.font(),
                "Onion Skin",
                "Find one glyph of this font to show under all others. Or leave the search empty, to show each"
                        + " character as another font draws it.");
        this.state = state;
    }

    public static @Nullable Onion ask(Shell parent, EditorState state) {
        OnionDialog dialog = new OnionDialog(parent, state);
        dialog.open();
        return dialog.chosen().isPresent() ? Onion.of(dialog.chosen().get()) : dialog.ofFont;
    }

    @Override
    void fill(Composite grid) {
        super.fill(grid);
        Supplier<OtherFont> other = OtherFont.createField(new Form(grid, () -> {}), "Or the f&ont:", state);
        wholeFont = () -> query().isEmpty() ? Optional.of(other.get()) : Optional.empty();
    }

    @Override
    protected void okPressed() {
        wholeFont
                .get()
                .ifPresentOrElse(
                        font -> Work.await("Reading the font", () -> read(font)).run(), super::okPressed);
    }

    /** Reads on any thread, and returns what is left to do on the UI thread. */
    private Runnable read(OtherFont font) {
        try {
            Onion onion = Onion.of(font.get());
            return () -> {
                ofFont = onion;
                close();
            };
        } catch (FormatException e) {
            return () -> setErrorMessage(e.getMessage());
        }
    }
}
