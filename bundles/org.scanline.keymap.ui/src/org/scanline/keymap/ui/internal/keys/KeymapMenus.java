package org.scanline.keymap.ui.internal.keys;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Recipes;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.ViewSettings;
import org.scanline.ui.widgets.Actions;

/** Fills the menus of the Keys page, which the menu bar has too. */
public final class KeymapMenus {
    private final EditorState state;
    private final Shell shell;

    public KeymapMenus(EditorState state, Shell shell) {
        this.state = state;
        this.shell = shell;
    }

    /** What can be done with the chosen key. */
    public void fillKey(IMenuManager menu) {
        menu.add(transfer("&Swap Key With...", KeyTransfer.SWAP));
        menu.add(transfer("&Copy Key To...", KeyTransfer.COPY));
        menu.add(recipe("&Disable Key", keymap -> keymap.with(state.key(), keymap.parse(""))));
    }

    public void fillRecipes(IMenuManager menu) {
        menu.add(recipe("Caps Lock as &Ctrl", Recipes::capsAsCtrl));
        menu.add(recipe("Caps Lock as &Esc", Recipes::capsAsEscape));
        menu.add(recipe("Swap Caps &Lock and Ctrl", keymap -> keymap.swap(Key.CAPS_LOCK, Key.LEFT_CTRL)));
        menu.add(transfer("&Swap Two Keys...", KeyTransfer.SWAP));
        menu.add(recipe("&No Reboot Key", Recipes::withoutRebootKeys));
    }

    public void fillView(IMenuManager menu) {
        for (KeyboardShape shape : KeyboardShape.values()) {
            menu.add(Actions.choice(shape.title(), IAction.AS_RADIO_BUTTON, shape == state.shape(), () -> show(shape)));
        }
        menu.add(new Separator());
        boolean keypad = ViewSettings.alwaysShowsKeypad();
        menu.add(Actions.choice(
                "Always Show the &Keypad",
                IAction.AS_CHECK_BOX,
                keypad,
                () -> ViewSettings.setAlwaysShowsKeypad(!keypad)));
        menu.add(Actions.menu("Mark &Differences From", KeymapMenus::fillBases));
    }

    public IAction exportPicture() {
        return Actions.push("Export &Picture...", () -> PictureExport.ask(shell, state));
    }

    private void show(KeyboardShape shape) {
        ViewSettings.setShape(shape);
        if (shape.placeOf(state.key()).isEmpty()) {
            state.choose(Key.A);
        }
    }

    private static void fillBases(IMenuManager menu) {
        for (BuiltInLayout layout : BuiltInLayout.values()) {
            menu.add(base(layout.title(), Optional.of(layout)));
        }
        menu.add(base("The Saved File", Optional.empty()));
    }

    private static IAction base(String title, Optional<BuiltInLayout> layout) {
        return Actions.choice(
                title, IAction.AS_RADIO_BUTTON, layout.equals(ViewSettings.base()), () -> ViewSettings.setBase(layout));
    }

    private IAction recipe(String title, UnaryOperator<Keymap> change) {
        return Actions.push(title, () -> state.fulfil(Action.removeMnemonics(title), change));
    }

    private IAction transfer(String title, KeyTransfer transfer) {
        return Actions.push(title, () -> new TransferDialog(shell, state, transfer).open());
    }
}
