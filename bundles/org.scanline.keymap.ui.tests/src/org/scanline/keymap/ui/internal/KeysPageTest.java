package org.scanline.keymap.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.console.ConsoleListener;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Severity;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Modifier;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.keymap.ui.internal.keys.PictureExport;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Menus;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

class KeysPageTest extends KeymapFixture {
    @ParameterizedTest
    @EnumSource(KeymapSystem.class)
    void aKeyIsRemappedSavedAndUndoneOnEverySystem(KeymapSystem system) throws IOException {
        open(BuiltInLayout.GERMAN, system);
        assertEquals("z", legends(Key.Y).get(0));

        Keys.press(board(), 'y');
        Keys.press(board(), SWT.CR);
        assertTrue(named(Text.class, "Binding").isFocusControl());
        enter("Binding", "eacute");
        assertEquals("é", legends(Key.Y).get(0));

        Parts.run(SAVE);
        assertEquals(keymap().text(), Files.readString(file, StandardCharsets.ISO_8859_1));
        Parts.run(UNDO);
        assertEquals("z", legends(Key.Y).get(0));
        assertEquals("z", named(Text.class, "Binding").getText());
    }

    @Test
    void thePreviewTypesWithTheUnsavedKeymap() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        LiveConsole.get().listen(board(), new ConsoleListener() {
            @Override
            public void input(int screen, byte[] bytes) {
                sent.writeBytes(bytes);
            }
        });

        click(Key.Q);
        enter("Binding", "7");
        Wait.until(
                "the preview has the edit",
                () -> LiveConsole.get().console().setup().keymap().equals(Optional.of(keymap())));
        LiveConsole.get().console().key(new KeyEvent(Key.Q, true));
        LiveConsole.get().console().key(new KeyEvent(Key.Q, false));

        Wait.until("the key sends 7", () -> sent.toString().equals("7"));
    }

    @Test
    void arrowsMoveAndAModifierIsChosenByATapButNotByAChord() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);

        Keys.press(board(), SWT.ARROW_RIGHT);
        Keys.press(board(), SWT.ARROW_UP);
        assertTrue(Widgets.accessibleName(board()).startsWith("Keyboard, W: U+0077"));
        Keys.press(board(), SWT.SHIFT | 'g');
        assertEquals(Key.G, state().key());
        Mouse.click(Widgets.withText(root(), ToolItem.class, "Press a Key"));
        Keys.press(board(), SWT.ARROW_UP);
        assertEquals(Key.UP, state().key());
        assertTrue(view().board().withSide());

        Event shift = new Event();
        shift.keyCode = SWT.SHIFT;
        board().notifyListeners(SWT.KeyDown, shift);
        board().notifyListeners(SWT.KeyUp, shift);
        assertEquals(Key.LEFT_SHIFT, state().key());
    }

    @Test
    void theSwitchesShowALayerAndChooseItsColumn() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);
        assertEquals(List.of("a", "A", "", ""), legends(Key.A));

        click("Caps");
        assertEquals(List.of("A"), legends(Key.A));
        assertEquals(List.of("1"), legends(Key.DIGIT_1));
        click("Shift");
        assertEquals(List.of("a"), legends(Key.A));
        assertEquals(List.of("!"), legends(Key.DIGIT_1));

        selectRow("Columns", keymap().columns().indexOf(Column.CTRL));
        enter("Binding", "^C");
        assertEquals(3, keymap().binding(Key.A, Column.CTRL).codePoint());
        assertTrue(Widgets.withText(root(), Button.class, "Ctrl").getSelection());
        assertFalse(Widgets.withText(root(), Button.class, "Caps").getSelection());
    }

    @Test
    void whatTheKeymapCannotHoldIsRefusedWithTheReason() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);

        enter("Binding", "Ж");
        awaitText("iso-8859-1 has no Ж");
        enter("Binding", "eacuet");
        awaitText("eacute");

        assertFalse(editor.isDirty());
    }

    @Test
    void aModifierComesAndGoesInEveryColumn() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);

        Dialogs.answer("Actions of syscons", () -> click("Action..."), dialog -> {
            Widgets.find(dialog, Text.class, any -> true).setText("rctrl – ");
            Table list = Widgets.find(dialog, Table.class, table -> table.getItemCount() == 1);
            Wait.until(
                    "the action is selected",
                    () -> list.getSelectionCount() == 1
                            && list.getItem(0).getText().startsWith("rctrl"));
            Dialogs.click(dialog, "OK");
        });
        assertTrue(rowsOf("Columns").stream().allMatch(row -> row.get(2).equals("rctrl")));

        enter("Binding", "x");
        assertEquals("x", label(Key.A, Column.CTRL));
    }

    @Test
    void theLockBehaviourIsEdited() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);
        click(Key.DIGIT_1);

        Mouse.choose(named(Combo.class, "Lock"), "Caps Lock shifts it");
        click("Caps");

        assertEquals(List.of("!"), legends(Key.DIGIT_1));
    }

    @ParameterizedTest
    @EnumSource(KeymapSystem.class)
    void aDragSwapsKeysAndWithCtrlCopies(KeymapSystem system) throws IOException {
        open(BuiltInLayout.US, system);

        Mouse.drag(board(), middleOf(Key.Y), middleOf(Key.Z));
        Mouse.drag(board(), Mouse.LEFT, SWT.MOD1, middleOf(Key.Q), middleOf(Key.W));

        assertEquals(
                List.of("Z", "Y", "Q", "Q"),
                Stream.of(Key.Y, Key.Z, Key.Q, Key.W)
                        .map(key -> label(key, Column.SHIFT))
                        .toList());
    }

    @Test
    void recipesAreOneStepEach() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);

        Menus.choose("Keymap", "Recipes", "Caps Lock as Esc");
        assertEquals(List.of("Esc"), legends(Key.CAPS_LOCK));
        Menus.choose("Keymap", "Recipes", "No Reboot Key");
        assertEquals(
                Effect.NONE,
                keymap().binding(Key.DELETE, Column.of(Modifier.CTRL, Modifier.ALT))
                        .effect());
        Menus.choose("Keymap", "Recipes", "No Reboot Key");
        awaitText("nothing to change");
        Dialogs.answer("Swap Keys", () -> Menus.choose("Keymap", "Recipes", "Swap Two Keys..."), dialog -> {
            Keys.press(Widgets.named(dialog, Combo.class, "Other key"), 'b');
            Dialogs.click(dialog, "OK");
        });
        assertEquals("b", label(Key.A, Column.PLAIN));

        IntStream.range(0, 3).forEach(step -> Parts.run(UNDO));
        assertFalse(editor.isDirty());
    }

    @Test
    void theSearchNamesTheKeysThatTypeACharacter() throws IOException {
        open(BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);

        enter("Which keys type", "é");
        awaitText("Equals then E");
        assertEquals(Key.EQUALS, state().key());
        enter("Which keys type", "thorn");
        awaitText("No key types þ.");
    }

    @Test
    void keysThatDifferFromTheBaseAreMarked() throws IOException {
        open(BuiltInLayout.GERMAN, KeymapSystem.SYSCONS);
        assertTrue(cap(Key.Y).changed());
        assertFalse(cap(Key.T).changed());

        Menus.choose("Keymap", "View", "Mark Differences From", "The Saved File");
        click(Key.T);
        enter("Binding", "x");
        assertEquals(
                List.of(Key.T),
                Stream.of(Key.values()).filter(key -> cap(key).changed()).toList());
        Parts.run(SAVE);
        assertFalse(cap(Key.T).changed());
    }

    @Test
    void charactersThatTheConsoleCannotShowAreMarked() throws IOException {
        open(
                "utf-8.kbd",
                BuiltInLayout.GERMAN
                        .keymap(KeymapSystem.SYSCONS, Options.NONE.with(Options.CHARSET, "utf-8"))
                        .text());

        enter("Binding", "U+0E01");

        Wait.until("Thai is marked", () -> cap(Key.A).levels().get(0).missing());
        awaitText("font cannot show");
        assertFalse(cap(Key.APOSTROPHE).levels().get(0).missing());
    }

    @Test
    void aFindingMarksItsKeyAndOffersItsFix() throws IOException {
        open(BuiltInLayout.US, KeymapSystem.SYSCONS);
        Mark.Fix fix = new Mark.Fix("Mend it", () -> {});
        Mark mark = new Mark(Severity.WARNING, "odd", List.of(new Spot.OnKey(Key.YEN)), List.of(fix));

        // The page may still be opening, and the file's first live check replaces the marks.
        Wait.until("the fix shows", () -> {
            editor.goTo(new Spot.OnKey(Key.YEN));
            state().document().setMarks(List.of(mark));
            return Widgets.shows(root(), "Mend it");
        });
        assertEquals(Optional.of(Severity.WARNING), cap(Key.YEN).finding());
        assertEquals(KeyboardShape.JIS, view().board().shape());
    }

    @Test
    void thePictureShowsTheShapeAndTheLayer() throws IOException, FormatException {
        open(BuiltInLayout.FRENCH, KeymapSystem.SYSCONS);

        ImageData iso = picture();
        click("Shift");
        assertFalse(Arrays.equals(iso.data, picture().data));
        Menus.choose("Keymap", "View", "AT, 84 keys");
        assertTrue(picture().height < iso.height);
    }

    private ImageData picture() throws FormatException {
        Path png = folder.resolve("layout.png");
        PictureExport.write(state(), png);
        return new ImageData(png.toString());
    }
}
