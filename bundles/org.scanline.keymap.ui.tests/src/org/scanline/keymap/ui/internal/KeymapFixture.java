package org.scanline.keymap.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.ui.internal.board.Board;
import org.scanline.keymap.ui.internal.board.BoardView;
import org.scanline.keymap.ui.internal.board.Cap;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.keymap.ui.internal.board.Legend;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.ViewSettings;
import org.scanline.ui.Editors;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** A keymap in its editor, worked through its widgets. */
@ExtendWith(CleanWorkbench.class)
abstract class KeymapFixture {
    static final String UNDO = "org.eclipse.ui.edit.undo";
    static final String SAVE = "org.eclipse.ui.file.save";

    @TempDir
    Path folder;

    Path file;
    KeymapEditor editor;

    @AfterEach
    void forgetViewSettings() {
        ViewSettings.setShape(KeyboardShape.ISO);
        ViewSettings.setBase(Optional.of(BuiltInLayout.US));
        ViewSettings.setAlwaysShowsKeypad(false);
    }

    void open(BuiltInLayout layout, KeymapSystem system) throws IOException {
        open(
                "map." + KeymapFormats.of(system).suffixes().get(0),
                layout.keymap(system).text());
    }

    void open(String name, String text) throws IOException {
        Editors.open(Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1));
        awaitEditor(name);
    }

    void awaitEditor(String name) {
        Wait.until(
                name + " is being edited",
                () -> Parts.page().getActiveEditor() instanceof KeymapEditor front
                        && front.getTitle().equals(name)
                        && front.pages().isPresent());
        editor = (KeymapEditor) Parts.page().getActiveEditor();
        file = state().document().path();
    }

    EditorState state() {
        return editor.pages().orElseThrow().state();
    }

    Keymap keymap() {
        return state().keymap();
    }

    String label(Key key, Column column) {
        return keymap().binding(key, column).label();
    }

    /** The editor's widgets, without those of the views beside it. */
    Composite root() {
        return Widgets.named(Parts.shell(), CTabFolder.class, "Pages").getParent();
    }

    <T extends Control> T named(Class<T> type, String name) {
        return Widgets.named(root(), type, name);
    }

    Canvas board() {
        return Widgets.find(root(), Canvas.class, canvas -> canvas.getData() instanceof BoardView);
    }

    BoardView view() {
        return (BoardView) board().getData();
    }

    Cap cap(Key key) {
        return view().inscriptions().of(key);
    }

    List<String> legends(Key key) {
        return cap(key).levels().stream().map(Legend::text).toList();
    }

    Point middleOf(Key key) {
        Board board = view().board();
        Rectangle cap = board.head(board.shape().placeOf(key).orElseThrow());
        return new Point(cap.x + cap.width / 2, cap.y + cap.height / 2);
    }

    void click(Key key) {
        Mouse.click(board(), middleOf(key));
    }

    void click(String button) {
        Mouse.click(Widgets.withText(root(), Button.class, button));
    }

    /** Replaces the text of a field and presses Enter. */
    void enter(String field, String text) {
        Text control = named(Text.class, field);
        control.setText(text);
        control.notifyListeners(SWT.DefaultSelection, new Event());
        Wait.forEvents();
    }

    List<String> pageTitles() {
        return Stream.of(named(CTabFolder.class, "Pages").getItems())
                .map(CTabItem::getText)
                .toList();
    }

    void showPage(String title) {
        CTabItem tab = Widgets.withText(root(), CTabItem.class, title);
        tab.getParent().setSelection(tab);
        Wait.forEvents();
    }

    List<List<String>> rowsOf(String name) {
        Table table = named(Table.class, name);
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    void selectRow(String name, int row) {
        Table table = named(Table.class, name);
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, new Event());
    }

    void awaitText(String part) {
        Wait.until("the editor shows " + part, () -> Widgets.shows(root(), part));
    }
}
