package org.scanline.keymap.ui.internal.keys;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ToolItem;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.ui.live.PhysicalKeys;

/** Chooses the key that is pressed on the drawn keyboard, and leaves the workbench the keys that it needs. */
final class KeyPicker {
    private static final Set<Key> MODIFIERS =
            EnumSet.of(Key.LEFT_SHIFT, Key.RIGHT_SHIFT, Key.LEFT_CTRL, Key.RIGHT_CTRL, Key.LEFT_ALT, Key.RIGHT_ALT);

    private final EditorState state;
    private final ToolItem anyKey;
    private final Runnable edit;
    private final PhysicalKeys keys;

    /** A modifier that is down, and that nothing has been combined with so far. */
    private Optional<Key> tapped = Optional.empty();

    /** While {@code anyKey} is on, the next key is chosen whatever else it would do. */
    KeyPicker(BoardView board, EditorState state, ToolItem anyKey, Runnable edit) {
        this.state = state;
        this.anyKey = anyKey;
        this.edit = edit;
        Canvas canvas = board.control();
        // Losing the focus releases the keys that are held, which is no tap, so this listener comes first.
        for (int type : new int[] {SWT.FocusOut, SWT.MouseDown, SWT.MouseUp, SWT.MenuDetect}) {
            canvas.addListener(type, event -> tapped = Optional.empty());
        }
        keys = PhysicalKeys.listen(canvas, this::take);
        canvas.addListener(SWT.Traverse, event -> event.doit = !anyKey.getSelection() && movesFocus(event.detail));
        canvas.addListener(SWT.MouseDoubleClick, event -> edit.run());
        anyKey.addListener(SWT.Selection, event -> canvas.setFocus());
    }

    private boolean take(KeyEvent event) {
        Key key = event.key();
        if (!event.down()) {
            tapped.filter(key::equals).ifPresent(state::choose);
            tapped = Optional.empty();
            return false;
        }
        if (anyKey.getSelection()) {
            anyKey.setSelection(false);
            state.choose(key);
            return true;
        }
        tapped = Optional.of(key).filter(MODIFIERS::contains);
        if (tapped.isPresent() || isForWorkbench(key)) {
            return false;
        }
        switch (key) {
            case LEFT -> move(-1, 0);
            case RIGHT -> move(1, 0);
            case UP -> move(0, -1);
            case DOWN -> move(0, 1);
            case ENTER -> edit.run();
            default -> state.choose(key);
        }
        return true;
    }

    private boolean isForWorkbench(Key key) {
        boolean contextMenu = key == Key.MENU || key == Key.F10 && keys.isShiftHeld();
        return key == Key.TAB || contextMenu || keys.isCtrlHeld() || keys.isAltHeld();
    }

    private void move(int across, int down) {
        state.choose(state.shape().neighbour(state.key(), across, down));
    }

    private static boolean movesFocus(int traversal) {
        int moving = SWT.TRAVERSE_TAB_NEXT
                | SWT.TRAVERSE_TAB_PREVIOUS
                | SWT.TRAVERSE_PAGE_NEXT
                | SWT.TRAVERSE_PAGE_PREVIOUS
                | SWT.TRAVERSE_MNEMONIC;
        return (traversal & moving) != 0;
    }
}
