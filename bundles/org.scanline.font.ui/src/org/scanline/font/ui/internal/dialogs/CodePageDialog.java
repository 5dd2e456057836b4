package org.scanline.font.ui.internal.dialogs;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.Tables;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.CodePage;

/** Says what the slots mean by naming a code page. */
public final class CodePageDialog extends EditDialog {
    private static final int WHOLE_TABLE = 0;
    private static final int SELECTED_SLOTS = 1;

    public CodePageDialog(Shell parent, EditorState state) {
        super(
                parent,
                state,
                "Assign Code Page",
                "Gives each slot the character that the code page has there. No glyph moves.");
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Supplier<CodePage> pageField =
                form.choice("Code &page:", Form.codePages(), font.codePage().orElse(CodePage.CP437), CodePage::name);
        List<Integer> selected = state.selection().slots();
        Combo extent = form.combo(
                "&Write:",
                List.of(
                        "A Unicode table for the first 256 slots",
                        "Table entries for the " + Captions.count(selected.size(), "selected slot"),
                        "No table: only read the slots this way"));
        return () -> {
            CodePage page = pageField.get();
            int chosen = extent.getSelectionIndex();
            return () -> propose(
                    switch (chosen) {
                        case WHOLE_TABLE ->
                            Tables.assign(
                                    font,
                                    IntStream.range(0, font.size()).boxed().toList(),
                                    page);
                        case SELECTED_SLOTS -> Tables.assign(font, selected, page);
                        default -> Tables.replaceBy(font, page);
                    });
        };
    }

    private Proposal propose(BitmapFont result) {
        long changed = IntStream.range(0, font.size())
                .filter(slot -> !font.codePointsOf(slot).equals(result.codePointsOf(slot)))
                .count();
        List<Integer> lost = font.codePoints()
                .filter(character -> result.slotOf(character) == BitmapFont.NO_SLOT)
                .boxed()
                .toList();
        return new Proposal(
                result,
                "The meaning of " + Captions.count(changed, "slot") + " changes."
                        + AdditionDialog.listing("The font no longer shows", lost));
    }
}
