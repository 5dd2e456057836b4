package org.scanline.keymap.ui.internal.keys;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.ui.internal.board.Board;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.editing.EditorState;

/** The mouse on the drawn keyboard: a click chooses a key, and a drag swaps or copies it. */
final class KeyDrag {
    private final BoardView board;
    private final EditorState state;
    private Optional<Key> dragged = Optional.empty();

    KeyDrag(BoardView board, EditorState state) {
        this.board = board;
        this.state = state;
        Canvas canvas = board.control();
        canvas.addListener(SWT.MouseDown, this::down);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::up);
        canvas.addListener(SWT.FocusOut, event -> end());
    }

    private void down(Event event) {
        board.control().setFocus();
        Optional<Key> key = board.board().keyAt(event.x, event.y);
        Board before = board.board();
        key.ifPresent(state::choose);
        // The choice may change the shape, and put another key under a mouse that has not moved.
        dragged = key.filter(pressed -> event.button == 1 && board.board().equals(before));
    }

    private void move(Event event) {
        Optional<Key> target = targetOf(event);
        String outcome = copies(event) ? "Copy %s to %s" : "Swap %s and %s (hold Ctrl to copy)";
        board.aimAt(
                target,
                target.map(key -> outcome.formatted(Chord.label(state.key()), Chord.label(key)))
                        .orElse(""));
    }

    private void up(Event event) {
        Optional<Key> target = targetOf(event);
        end();
        target.ifPresent(key -> (copies(event) ? KeyTransfer.COPY : KeyTransfer.SWAP).apply(state, state.key(), key));
    }

    private void end() {
        dragged = Optional.empty();
        board.aimAt(Optional.empty(), "");
    }

    /** Choosing another key meanwhile, as Esc does, calls the drag off. */
    private Optional<Key> targetOf(Event event) {
        return dragged.filter(state.key()::equals)
                .flatMap(source -> board.board().keyAt(event.x, event.y).filter(key -> key != source));
    }

    private static boolean copies(Event event) {
        return (event.stateMask & SWT.MOD1) != 0;
    }
}
