package org.scanline.font.ui.internal.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.LookAlikes;
import org.scanline.font.edit.CodePoints;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.TableEntry;
import org.scanline.font.edit.Tables;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.ui.widgets.Controls;

/** Edits one slot's entry in the Unicode table. */
public final class CharactersDialog extends EditDialog {
    private static final int MOST_SUGGESTIONS = 5;

    private final int slot;

    public CharactersDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Edit Characters",
                Captions.place(state.font(), state.selection().lead())
                        + " shows each character by itself, and each sequence as a whole. Type characters or code"
                        + " points, with blanks between them.");
        slot = state.leadSlot();
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        TableEntry entry = TableEntry.of(font, slot);
        Text alternatives = form.text("&Characters:", new TableEntry(entry.alternatives(), List.of()).toString());
        alternatives.setMessage("Å U+212B");
        alternatives.setSelection(alternatives.getCharCount());
        Text sequences = form.text("&Sequences:", new TableEntry(List.of(), entry.sequences()).toString());
        sequences.setMessage("Joined by commas: U+0041,U+030A");
        Map<Integer, Button> suggestions = new LinkedHashMap<>();
        LookAlikes.suggestions(font).getOrDefault(slot, List.of()).stream()
                .limit(MOST_SUGGESTIONS)
                .forEach(character -> suggestions.put(
                        character, form.check(Controls.literal("Also the look-alike " + line(character)), false)));
        return () -> {
            String singles = alternatives.getText();
            String joined = sequences.getText();
            List<Integer> taken = suggestions.entrySet().stream()
                    .filter(suggestion -> suggestion.getValue().getSelection())
                    .map(Map.Entry::getKey)
                    .toList();
            return () -> propose(read(singles, joined).plus(new TableEntry(taken, List.of())));
        };
    }

    private static TableEntry read(String singles, String joined) {
        TableEntry first = TableEntry.parse(singles);
        TableEntry second = TableEntry.parse(joined);
        if (!first.sequences().isEmpty()) {
            throw new IllegalArgumentException(
                    CodePoints.notation(first.sequences().get(0)) + " is a sequence, and belongs in the second field.");
        }
        if (!second.alternatives().isEmpty()) {
            throw new IllegalArgumentException("A sequence has two or more characters, joined by commas.");
        }
        return new TableEntry(first.alternatives(), second.sequences());
    }

    private Proposal propose(TableEntry entry) {
        Stream<String> characters = entry.alternatives().stream().map(character -> {
            int owner = font.slotOf(character);
            boolean moves =
                    owner != BitmapFont.NO_SLOT && !font.codePointsOf(slot).contains(character);
            return line(character) + (moves ? "  (taken from slot " + owner + ")" : "");
        });
        Stream<String> sequences =
                entry.sequences().stream().map(sequence -> CodePoints.notation(sequence) + "  " + sequence);
        String summary = Stream.concat(characters, sequences).collect(Collectors.joining("\n"));
        return new Proposal(
                Tables.assign(font, slot, entry),
                summary.isEmpty() ? "The slot shows no character." : summary,
                List.of(GlyphRef.slot(slot)));
    }

    private static String line(int character) {
        return CodePoints.notation(character) + "  " + Captions.title(character);
    }
}
