package org.scanline.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.ui.testing.Menus.labels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Setup;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

@ExtendWith(CleanWorkbench.class)
class FirstStartTest {
    @Test
    void theSampleOpensWithItsFontInTheEditorAndOnItsConsole() throws CoreException {
        createSample();
        assertEquals("cp437-8x16.fnt", Parts.page().getActiveEditor().getTitle());
        LiveConsole live = LiveConsole.get();
        Wait.until(
                "the preview follows",
                () -> live.subject()
                        .filter(file -> file.endsWith("bsd.console"))
                        .isPresent());
        assertEquals(Optional.empty(), live.problem());
        Parts.open(sample().getFile("contrast.vtrgb"));
        Wait.until(
                "the palette is at home",
                () -> live.subject()
                        .filter(file -> file.endsWith("linux.console"))
                        .isPresent());
        Setup setup = live.console().setup();
        assertEquals(3, setup.files().size());
        assertEquals(List.of(), setup.warnings());
    }

    @Test
    void theTitleAndTheUndoButtonFollowTheEditor() throws CoreException {
        createSample();
        awaitTitle("cp437-8x16.fnt - Scanline");
        DocumentEditor<?> editor = (DocumentEditor<?>) Parts.page().getActiveEditor();
        editor.whenRead(document -> document.as(BitmapFont.class)
                .orElseThrow()
                .edit("Erase", font -> font.withBitmap('A', Bitmap.blank(8, 16))));
        awaitTitle("*cp437-8x16.fnt - Scanline");
        Mouse.click(Widgets.find(Parts.shell(), ToolItem.class, item -> "Undo Erase".equals(item.getToolTipText())));
        awaitTitle("cp437-8x16.fnt - Scanline");
        Parts.page().closeAllEditors(false);
        awaitTitle("Scanline");
    }

    @Test
    void aDeletedSampleStaysAway() throws CoreException {
        createSample();
        Parts.page().closeAllEditors(false);
        sample().delete(true, true, null);
        SampleProject.createOnFirstStart(true);
        assertFalse(sample().exists());
    }

    @Test
    void theMenusHaveNothingOfAProgrammersWorkbench() {
        List<String> help = labels("Help");
        assertTrue(help.contains("About Scanline"), help::toString);
        List<String> all = labels().stream()
                .flatMap(menu -> Stream.concat(Stream.of(menu), labels(menu).stream()))
                .toList();
        Pattern foreign = Pattern.compile("Navigate|Team|Build|Delimiter|Working Set|Bookmark|Task|Perspective");
        assertEquals(List.of(), all.stream().filter(foreign.asPredicate()).toList());
    }

    @Test
    void aSecondStartHandsOverItsFiles(@TempDir Path folder) throws IOException, InterruptedException {
        Inbox inbox = new Inbox(folder);
        BlockingQueue<List<Path>> received = new LinkedBlockingQueue<>();
        ExecutorService running = Executors.newSingleThreadExecutor();
        running.submit(() -> {
            inbox.serve(received::add);
            return null;
        });
        List<Path> files = List.of(folder.resolve("a font.psf"), folder.resolve("50%.kbd"));
        try {
            assertTrue(inbox.deliver(files));
            assertEquals(files, received.take());
        } finally {
            running.shutdownNow();
        }
    }

    private static void createSample() throws CoreException {
        sample().delete(true, true, null);
        sample().getWorkspace().getRoot().setPersistentProperty(SampleProject.CREATED, null);
        SampleProject.createOnFirstStart(true);
    }

    private static void awaitTitle(String title) {
        Wait.until("the title is " + title, () -> Parts.shell().getText().equals(title));
    }

    private static IProject sample() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Sample");
    }
}
