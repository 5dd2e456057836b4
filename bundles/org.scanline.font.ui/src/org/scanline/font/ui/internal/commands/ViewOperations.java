package org.scanline.font.ui.internal.commands;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Shell;
import org.scanline.font.edit.Face;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.dialogs.OnionDialog;
import org.scanline.font.ui.internal.editing.Aid;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Selection;
import org.scanline.font.ui.internal.editing.Tool;

/** The commands that change what the editor shows or holds, and leave the font alone. */
final class ViewOperations {
    private ViewOperations() {}

    static void addTo(Operations operations, EditorState state, Shell shell, Consumer<String> status) {
        for (Tool tool : Tool.values()) {
            Runnable take = () -> {
                state.pen().take(tool);
                status.accept(tool.hint());
            };
            operations.addSwitch(tool.id(), take, () -> state.pen().tool() == tool);
        }
        for (Aid aid : Aid.values()) {
            operations.addSwitch(aid.id(), () -> state.toggle(aid), () -> state.shows(aid));
        }
        operations.addSwitch("onion", () -> toggleOnion(state, shell), state::hasOnion);
        operations.addSwitch(
                "boldFace",
                () -> state.setFace(state.face() == Face.BOLD ? Face.REGULAR : Face.BOLD),
                () -> state.face() == Face.BOLD);
        Selection selection = state.selection();
        operations.addSwitch(
                "byCodePoint",
                () -> selection.setByCodePoint(!selection.order().isByCodePoint()),
                () -> selection.order().isByCodePoint());
        operations.add("nextGlyph", () -> selection.step(1));
        operations.add("previousGlyph", () -> selection.step(-1));
        operations.add(
                "nextFinding",
                () -> selection.select(GlyphRef.slot(state.findings().after(state.leadSlot()))),
                () -> state.findings().after(state.leadSlot()) != state.leadSlot());
    }

    private static void toggleOnion(EditorState state, Shell shell) {
        state.setOnion(state.hasOnion() ? null : OnionDialog.ask(shell, state));
    }
}
