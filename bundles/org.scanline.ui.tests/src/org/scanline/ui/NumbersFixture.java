package org.scanline.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** A file of numbers in its editor. */
@ExtendWith(CleanWorkbench.class)
abstract class NumbersFixture {
    static final String UNDO = "org.eclipse.ui.edit.undo";
    static final String REDO = "org.eclipse.ui.edit.redo";
    static final String SAVE = "org.eclipse.ui.file.save";

    @TempDir
    Path folder;

    Path file;
    NumbersEditor editor;
    Document<List<Integer>> document;

    void open(String name, String content) throws IOException {
        open(Files.writeString(folder.resolve(name), content));
    }

    void open(Path path) {
        file = path;
        editor = (NumbersEditor) Editors.open(file).orElseThrow();
        Wait.until("the file is read", () -> editor.document().isPresent());
        document = editor.document().orElseThrow();
    }

    void set(Integer... numbers) {
        document.edit("Set", old -> List.of(numbers));
    }

    void awaitValue(Integer... numbers) {
        Wait.until("the value is " + List.of(numbers), () -> document.value().equals(List.of(numbers)));
    }

    static StyledText source() {
        return Widgets.named(Parts.shell(), StyledText.class, "Source");
    }

    static void awaitText(String part) {
        Wait.until("the window shows " + part, () -> Widgets.shows(Parts.shell(), part));
    }
}
