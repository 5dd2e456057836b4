package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.design.Characters;
import org.scanline.font.design.LookAlikes;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;

/** Lets glyphs stand for the characters that look like theirs. */
public final class LookAlikesDialog extends EditDialog {
    public LookAlikesDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Add Look-alikes",
                "Lets a glyph also show missing characters that look like its own, such as A for the Greek and the"
                        + " Cyrillic A. It takes no slots.");
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        List<Integer> selected = state.selection().slots();
        Button only =
                form.check("Only for the " + Captions.count(selected.size(), "&selected glyph"), selected.size() > 1);
        return () -> {
            boolean limited = only.getSelection();
            return () -> {
                Map<Integer, List<Integer>> bySlot = new TreeMap<>(LookAlikes.suggestions(font));
                bySlot.keySet().removeIf(slot -> limited && !selected.contains(slot));
                return propose(bySlot);
            };
        };
    }

    private Proposal propose(Map<Integer, List<Integer>> bySlot) {
        List<Integer> characters =
                bySlot.values().stream().flatMap(List::stream).toList();
        if (characters.isEmpty()) {
            throw new IllegalArgumentException("No missing character looks like one of these glyphs.");
        }
        String lines = bySlot.entrySet().stream()
                .map(entry ->
                        Characters.describe(font.codePointsOf(entry.getKey()).get(0)) + " also shows "
                                + Characters.describe(entry.getValue(), Integer.MAX_VALUE))
                .collect(Collectors.joining("\n"));
        return new Proposal(
                LookAlikes.addTo(font, characters),
                Captions.count(characters.size(), "more character") + ":\n" + lines,
                bySlot.keySet().stream().map(GlyphRef::slot).toList());
    }
}
