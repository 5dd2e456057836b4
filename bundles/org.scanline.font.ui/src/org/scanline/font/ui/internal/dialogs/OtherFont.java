package org.scanline.font.ui.internal.dialogs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.Coverage;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.FormatException;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;

/** A second font to compare with or to take from. It is read once, on first use, and on any thread. */
final class OtherFont {
    private final String name;
    private final Reader reader;
    private final List<BitmapFont> read = new ArrayList<>();

    private interface Reader {
        BitmapFont read() throws FormatException;
    }

    private OtherFont(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    /** Adds a list of the other open fonts, the built-in ones and the saved one, with a button for any other. */
    static Supplier<OtherFont> createField(Form form, String label, EditorState state) {
        List<OtherFont> fonts = new ArrayList<>();
        for (Document<?> document : Documents.all()) {
            if (document != state.document() && document.value() instanceof BitmapFont open) {
                fonts.add(new OtherFont(String.valueOf(document.path().getFileName()), () -> open));
            }
        }
        BuiltInFonts.HEIGHTS.stream()
                .sorted(Comparator.comparingInt(
                        height -> Math.abs(height - state.font().height())))
                .forEach(
                        height -> fonts.add(new OtherFont("Built-in 8x" + height, () -> BuiltInFonts.unicode(height))));
        BitmapFont saved = state.saved();
        fonts.add(new OtherFont("This font as it was last saved", () -> saved));
        Combo combo = form.combo(label, fonts.stream().map(font -> font.name).toList());
        form.fileButton("Other &File...", (Path file) -> {
            fonts.add(new OtherFont(
                    file.toString(), () -> FontFormats.ALL.read(file).value()));
            combo.add(file.toString());
            combo.select(fonts.size() - 1);
        });
        return () -> fonts.get(combo.getSelectionIndex());
    }

    synchronized BitmapFont get() throws FormatException {
        if (read.isEmpty()) {
            read.add(Coverage.withKnownCharacters(reader.read()));
        }
        return read.get(0);
    }
}
