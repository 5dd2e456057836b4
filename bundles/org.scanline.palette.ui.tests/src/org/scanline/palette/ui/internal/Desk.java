package org.scanline.palette.ui.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPart;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.Rgb;
import org.scanline.palette.TextColour;
import org.scanline.ui.Documents;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Pictures;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** The widgets of the palette editor or of the inspector, as a user finds them. */
record Desk(Composite root) {
    private static final String INSPECTOR = "org.scanline.palette.ui.inspector";
    private static final String PREVIEW = "org.scanline.terminal.ui.preview";

    /** Opens a file in the editor, and waits until the preview shows it. */
    static Desk editing(Path file) {
        Parts.showView(PREVIEW);
        PaletteEditor editor = (PaletteEditor) Parts.open(file);
        Wait.until(
                "the file is read and shown",
                () -> editor.document().isPresent()
                        && LiveConsole.get().paletteFile().equals(Optional.of(file)));
        return around(editor, "Source");
    }

    /** A fresh inspector on the console of the moment. */
    static Desk inspecting() {
        closeInspector();
        Parts.showView(PREVIEW);
        return around(Parts.showView(INSPECTOR), "DAC");
    }

    static void closeInspector() {
        Parts.page().hideView(Parts.page().findView(INSPECTOR));
    }

    private static Desk around(IWorkbenchPart part, String tab) {
        Parts.page().activate(part);
        return new Desk(
                Widgets.withText(Parts.shell(), CTabItem.class, tab).getParent().getParent());
    }

    static Path file(Path path, String format, Palette palette) {
        return assertDoesNotThrow(() -> Files.write(
                path, PaletteFormats.ALL.byId(format).orElseThrow().write(palette, Options.NONE, new Report(""))));
    }

    static Palette edited() {
        return (Palette) Documents.active().orElseThrow().value();
    }

    static Control preview() {
        return Widgets.named("Console screen");
    }

    /** Waits until the preview's own pixels have a colour. */
    static void awaitInPreview(int rgb) {
        Wait.until("the preview shows " + Rgb.hex(rgb), () -> previewShows(rgb));
    }

    static boolean previewShows(int rgb) {
        ImageData picture = Pictures.of(preview());
        RGB colour = new RGB(Rgb.red(rgb), Rgb.green(rgb), Rgb.blue(rgb));
        return IntStream.range(0, picture.width * picture.height)
                .anyMatch(at -> picture.palette
                        .getRGB(picture.getPixel(at % picture.width, at / picture.width))
                        .equals(colour));
    }

    /** Chooses an entry of a tool item's menu. */
    static void choose(Composite within, String tool, String entry) {
        ToolItem item = Widgets.withText(within, ToolItem.class, tool);
        Menu menu = ((ActionContributionItem) item.getData())
                .getAction()
                .getMenuCreator()
                .getMenu(item.getParent());
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem chosen = Widgets.withText(menu, MenuItem.class, entry);
        chosen.setSelection(true);
        chosen.notifyListeners(SWT.Selection, new Event());
        Wait.forEvents();
    }

    Control named(String name) {
        return Widgets.named(root, Control.class, name);
    }

    void select(TextColour colour) {
        Control grid = named("Text colours");
        Point size = grid.getSize();
        Mouse.click(
                grid,
                new Point(size.x * (2 * (colour.ansi() % 8) + 1) / 16, size.y * (2 * (colour.ansi() / 8) + 1) / 4));
    }

    void type(String field, String text) {
        ((Text) named(field)).setText(text);
        Wait.forEvents();
    }

    void pick(String list, String entry) {
        Mouse.choose((Combo) named(list), entry);
    }

    void showPage(String title) {
        CTabItem tab = Widgets.withText(root, CTabItem.class, title);
        tab.getParent().setSelection(tab);
        tab.getParent().notifyListeners(SWT.Selection, new Event());
    }

    void awaitText(String part) {
        Wait.until("'" + part + "' is shown", () -> Widgets.shows(root, part));
    }
}
