package org.scanline.font.ui.internal.commands;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.Glyphs;
import org.scanline.font.edit.Slots;
import org.scanline.font.edit.Tables;
import org.scanline.font.ui.internal.dialogs.CharactersDialog;
import org.scanline.font.ui.internal.dialogs.GlyphPicker;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.Limits;

/** The commands that work on the selected glyphs as wholes. */
record SlotOperations(EditorState state, Shell shell, Consumer<String> status) {
    void addTo(Operations operations) {
        operations.add("characters", () -> new CharactersDialog(shell, state).open(), this::hasLead);
        operations.add("exchange", this::exchange, this::hasLead);
        operations.add(
                "insertSlots",
                () -> edit("Insert Slots", (font, slots) -> Slots.insert(font, Collections.min(slots), slots.size())),
                () -> hasLead() && state.font().size() + state.selection().count() <= Limits.GLYPHS);
        operations.add("removeSlots", () -> edit("Remove Slots", Slots::remove), this::hasLead);
        operations.add("unassign", () -> edit("Remove Characters", Tables::unassign), this::hasLead);
        operations.add("widen", () -> span("Make Wider", 1), () -> hasLead() && leadCells() < BitmapFont.MAX_CELLS);
        operations.add("narrow", () -> span("Make Narrower", -1), () -> hasLead() && leadCells() > 1);
        operations.add("revert", this::revert, this::hasLead);
    }

    private boolean hasLead() {
        return state.leadSlot() != BitmapFont.NO_SLOT;
    }

    private int leadCells() {
        return state.font().cellsOf(state.leadSlot());
    }

    private void edit(String label, BiFunction<BitmapFont, List<Integer>, BitmapFont> change) {
        List<Integer> slots = state.selection().slots();
        state.edit(label, font -> change.apply(font, slots));
    }

    private void span(String label, int more) {
        int cells = leadCells() + more;
        edit(label, (font, slots) -> Glyphs.span(font, slots, cells));
    }

    private void exchange() {
        GlyphPicker.ask(
                        shell,
                        state.font(),
                        "Exchange Glyphs",
                        "The selected glyphs change places with those from here on.")
                .ifPresent(target -> {
                    List<Integer> slots = state.selection().slots();
                    int distance = target.slotIn(state.font()) - Collections.min(slots);
                    if (Collections.max(slots) + distance >= state.font().size()) {
                        status.accept("Nothing was exchanged: the selection would reach past the last slot.");
                        return;
                    }
                    state.edit("Exchange Glyphs", font -> Slots.exchange(font, slots, distance));
                    state.selection()
                            .select(slots.stream()
                                    .map(slot -> GlyphRef.slot(slot + distance))
                                    .toList());
                });
    }

    private void revert() {
        BitmapFont saved = state.saved();
        if (saved.width() != state.font().width()
                || saved.height() != state.font().height()) {
            status.accept("The saved font has another cell size. Use Undo, or File > Revert.");
            return;
        }
        Map<Integer, Glyph> old = new HashMap<>();
        state.selection().slots().forEach(slot -> state.savedGlyph(slot).ifPresent(glyph -> old.put(slot, glyph)));
        edit(
                "Revert Glyph",
                (font, slots) -> Glyphs.change(
                        font, slots, (slot, glyph) -> withPictures(glyph, old.getOrDefault(slot, glyph))));
    }

    private static Glyph withPictures(Glyph glyph, Glyph old) {
        Glyph reverted = glyph.withBitmap(old.bitmap());
        return old.bold().isPresent() ? reverted.withBold(old.bold().get()) : reverted.withoutBold();
    }
}
