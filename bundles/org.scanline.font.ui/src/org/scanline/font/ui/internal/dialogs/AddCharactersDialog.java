package org.scanline.font.ui.internal.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.Accents;
import org.scanline.font.design.Addition;
import org.scanline.font.design.LookAlikes;
import org.scanline.font.design.Merge;
import org.scanline.font.design.Shapes;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.Limits;

/** Adds any characters, each with the best first drawing that can be had. */
public final class AddCharactersDialog extends AdditionDialog {
    private final List<Integer> suggested;

    private record Drafted(boolean draw) implements Supply {
        @Override
        public List<Integer> offered() {
            return List.of();
        }

        @Override
        public Addition addTo(BitmapFont font, List<Integer> characters) {
            if (font.size() + characters.size() > Limits.GLYPHS) {
                throw new IllegalArgumentException("A font has at most %,d glyphs.".formatted(Limits.GLYPHS));
            }
            Map<Integer, Bitmap> drafts = new LinkedHashMap<>();
            Bitmap blank = Bitmap.blank(font.width(), font.height());
            characters.forEach(character -> drafts.put(character, blank));
            if (draw) {
                draft(font, characters, drafts);
            }
            return Addition.of(font, drafts);
        }

        @Override
        public String remark(Addition addition) {
            BitmapFont font = addition.font();
            return listing(
                    "It is left to you to draw",
                    addition.added().stream()
                            .filter(character ->
                                    font.glyph(font.slotOf(character)).bitmap().isBlank())
                            .toList());
        }

        /** Each source overrules those before it, so the font's own style wins over the built-in one. */
        private static void draft(BitmapFont font, List<Integer> characters, Map<Integer, Bitmap> drafts) {
            BitmapFont mapped = font.withTable();
            take(Merge.addTo(mapped, StockFont.nearest(font.width(), font.height()), characters), drafts);
            for (int character : characters) {
                LookAlikes.standIn(mapped, character)
                        .ifPresent(other -> drafts.put(
                                character, mapped.glyph(mapped.slotOf(other)).bitmap()));
            }
            take(Accents.addTo(mapped, characters), drafts);
            take(Shapes.addTo(mapped, characters), drafts);
        }

        private static void take(Addition addition, Map<Integer, Bitmap> drafts) {
            BitmapFont font = addition.font();
            addition.added()
                    .forEach(character -> drafts.put(
                            character, font.glyph(font.slotOf(character)).bitmap()));
        }
    }

    public AddCharactersDialog(Shell parent, EditorState state, List<Integer> suggested) {
        super(parent, state, "Add Characters", "Type them, or give code points: € őű U+2191 U+0410-U+044F");
        this.suggested = suggested;
    }

    @Override
    Supplier<Supply> createSourceFields(Form form) {
        Button draw = form.check("Start each with a &drawing: generated, composed or built in", true);
        return () -> new Drafted(draw.getSelection());
    }

    @Override
    Supplier<Scope> createScopeField(Form form) {
        String words = suggested.stream()
                .map(character -> Character.isLetterOrDigit(character)
                        ? Character.toString(character)
                        : CodePoints.notation(character))
                .collect(Collectors.joining(" "));
        Text field = form.text("&Characters:", words);
        field.setFocus();
        return () -> {
            String typed = field.getText();
            return new Scope(typed, () -> {
                if (typed.isBlank()) {
                    throw new IllegalArgumentException("");
                }
                return CodePoints.parseAll(typed);
            });
        };
    }
}
