package org.scanline.keymap.ui.internal.keys;

import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Origin;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.board.KeyPlace;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Page;
import org.scanline.keymap.ui.internal.editing.ViewSettings;
import org.scanline.keymap.ui.internal.editing.Wording;
import org.scanline.ui.widgets.Actions;
import org.scanline.ui.widgets.Controls;

/** The drawn keyboard, with the layers above it and the chosen key below. */
public final class KeysPage implements Page {
    private final EditorState state;
    private final Composite page;
    private final LayerBar layers;
    private final BoardView board;
    private final KeyPanel panel;

    private final CharacterSearch search;

    /** The {@code navigator} shows the place that a binding comes from. */
    public KeysPage(Composite parent, EditorState state, Consumer<Origin> navigator) {
        this.state = state;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(6, 6, 2, 4)
                .spacing(0, 3)
                .applyTo(page);
        Composite bars = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bars);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bars);
        layers = new LayerBar(bars, state);
        ToolBar tools = Controls.named(new ToolBar(bars, SWT.FLAT), "Keyboard tools");
        board = new BoardView(page);
        panel = new KeyPanel(page, state, navigator, this::setFocus);

        search = new CharacterSearch(page, state, board);

        KeymapMenus menus = new KeymapMenus(state, page.getShell());
        addMenu(tools, "Recipes", menus::fillRecipes);
        addMenu(tools, "View", menu -> {
            menus.fillView(menu);
            menu.add(new Separator());
            menu.add(menus.exportPicture());
        });
        board.control().setMenu(menuOf(board.control(), menus::fillKey));
        ToolItem press = new ToolItem(tools, SWT.CHECK);
        press.setText("Press a Key");

        press.setToolTipText("Choose the next key that is pressed, even Tab, Enter or an arrow");
        new KeyPicker(board, state, press, panel::editBinding);
        new KeyDrag(board, state);
        Controls.named(board.control(), this::spokenName);
        state.follow(page, this::refresh);
        refresh();
    }

    @Override
    public String title() {
        return "Keys";
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public void setFocus() {
        board.control().setFocus();
    }

    /** Goes to the field that asks which keys type a character. */
    public void findCharacter() {
        search.setFocus();
    }

    private void refresh() {
        KeyboardShape shape = state.shape();
        boolean onSide = shape.placeOf(state.key()).filter(KeyPlace::side).isPresent();
        board.setShape(shape, onSide || ViewSettings.alwaysShowsKeypad());
        board.setInscriptions(state.caps().marked(state.layer()));
        board.select(state.key());
        layers.refresh();
        panel.refresh();

        search.refresh();
    }

    private String spokenName() {
        return "Keyboard, %s: %s"
                .formatted(new Chord(state.key(), state.column()).label(), Wording.describe(state.binding()));
    }

    private static void addMenu(ToolBar bar, String title, IMenuListener filler) {
        ToolItem item = new ToolItem(bar, SWT.DROP_DOWN);
        item.setText(title);
        Menu menu = menuOf(bar, filler);
        item.addListener(SWT.Selection, event -> {
            Rectangle bounds = item.getBounds();
            menu.setLocation(bar.toDisplay(bounds.x, bounds.y + bounds.height));
            menu.setVisible(true);
        });
    }

    private static Menu menuOf(Control owner, IMenuListener filler) {
        MenuManager manager = Actions.menu("", filler);
        owner.addDisposeListener(event -> manager.dispose());
        return manager.createContextMenu(owner);
    }
}
