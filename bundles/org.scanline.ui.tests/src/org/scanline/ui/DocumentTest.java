package org.scanline.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.scanline.formats.Place;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

class DocumentTest extends NumbersFixture {
    @Test
    void aFileOpensByItsContentWhateverItsName() throws IOException {
        open("list.txt", "numbers\n1\n");
        assertEquals(List.of(1), document.value());
        assertSame(document, Documents.active().orElseThrow());
    }

    @Test
    void undoingBackToTheSavedValueClearsTheDirtyMarker() throws IOException {
        open("a.numbers", "numbers\n1\n");
        set(1);
        assertFalse(editor.isDirty());
        set(2);
        assertTrue(editor.isDirty());
        Parts.run(UNDO);
        assertFalse(editor.isDirty());
        Parts.run(REDO);
        assertEquals("numbers\n2\n", source().getText());
    }

    @Test
    void aGestureIsOneStep() throws IOException {
        open("a.numbers", "numbers\n1\n");
        Gesture<List<Integer>> drag = document.begin("Drag");
        drag.step(old -> List.of(2));
        drag.step(old -> List.of(3));
        drag.finish();
        assertEquals(List.of(3), document.value());
        Parts.run(UNDO);
        assertEquals(List.of(1), document.value());
    }

    @Test
    void eachEditorUndoesItsOwnDocument() throws IOException {
        open("a.numbers", "numbers\n1\n");
        set(2);
        open("b.numbers", "numbers\n5\n");
        set(6);
        Document<List<Integer>> other = document;
        open(folder.resolve("a.numbers"));
        Parts.run(UNDO);
        assertEquals(List.of(1), document.value());
        assertEquals(List.of(6), other.value());
    }

    @Test
    void typingAndEditingShareOneHistory() throws IOException {
        open("a.numbers", "numbers\n1\n");
        source().setCaretOffset(source().getCharCount());
        Keys.type(source(), "23");
        awaitValue(1, 23);
        set(7);
        Parts.run(UNDO);
        assertEquals("numbers\n1\n23", source().getText());
    }

    @Test
    void brokenTextKeepsTheLastGoodValueAndIsSavedAsTyped() throws IOException {
        open("a.numbers", "numbers\n1\n");
        source().setCaretOffset(source().getCharCount());
        Keys.type(source(), "x");
        awaitText("Line 3, column 1: this is not a number.");
        assertEquals(List.of(1), document.value());
        Parts.run(SAVE);
        assertEquals("numbers\n1\nx", Files.readString(file));
    }

    @Test
    void aGuessCanBeChangedAndIsRemembered() throws IOException {
        open("a.numbers", "numbers\n10\n");
        Mouse.choose(Widgets.named(Parts.shell(), Combo.class, "Base"), "16");
        awaitValue(16);
        Wait.until("the editor is clean", () -> !editor.isDirty());
        Parts.page().closeAllEditors(false);
        open(file);
        assertEquals(List.of(16), document.value());
    }

    @Test
    void undoBringsBackTheEarlierAnswer() throws IOException {
        open("a.numbers", "numbers\n10\n");
        Combo base = Widgets.named(Parts.shell(), Combo.class, "Base");
        Mouse.choose(base, "16");
        awaitValue(16);
        Parts.run(UNDO);
        assertEquals("10", base.getText());
    }

    @Test
    void aFileThatAWrongGuessMakesUnreadableOpensWithAnotherAnswer() throws IOException {
        Editors.open(Files.writeString(folder.resolve("a.numbers"), "numbers\nff\n"));
        awaitText("this is not a number");
        Mouse.choose(Widgets.named(Parts.shell(), Combo.class, "Base"), "16");
        open(folder.resolve("a.numbers"));
        assertEquals(List.of(255), document.value());
    }

    @Test
    void aPlaceIsRevealedOnceTheFileIsRead() throws IOException {
        file = Files.writeString(folder.resolve("a.numbers"), "numbers\n1\n22\n");
        Editors.reveal(file, new Spot.InSource(Place.line(3, 1)));
        assertEquals("22", source().getSelectionText());
    }

    @Test
    void anUnreadableFileNamesTheCauseAndOpensOnceItIsMended() throws IOException {
        file = Files.writeString(folder.resolve("a.numbers"), "numbers\noops\n");
        Editors.open(file);
        awaitText("Line 2, column 1: this is not a number.");
        Files.writeString(file, "numbers\n4\n");
        assertEquals("numbers\n4\n", source().getText());
    }
}
