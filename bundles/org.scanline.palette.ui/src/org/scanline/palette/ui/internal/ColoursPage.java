package org.scanline.palette.ui.internal;

import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.formats.Severity;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.ui.Document;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Banner;

/** The editor's main page: the text colours above, and the mixer beside the contrast grid and the other swatches. */
final class ColoursPage {
    private static final int SWATCHES_HEIGHT = 160;

    private final Composite root;
    private final Session session;
    private final TextColourGrid colours;
    private Depth depth;

    ColoursPage(Composite parent, Document<Palette> document) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
        session = new Session(root, new FilePalette(document));
        depth = session.depth();
        offerThemeColours(document);
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        PaletteTools.addTo(tools, root, session);
        GridDataFactory.fillDefaults().applyTo(tools.createControl(root));
        root.addListener(SWT.Dispose, event -> tools.dispose());
        colours = new TextColourGrid(root, session);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWATCHES_HEIGHT)
                .applyTo(colours.control());

        Composite lower = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(lower);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(lower);
        ContrastGrid contrast = createPages(lower, document);
        new Mixer(lower, session);
        Readout pair = new Readout(lower);
        session.follow(root, () -> pair.show(contrast.chosenPair()));

        document.onChange(session::announce).endWith(root);
        document.onMarks(session::announce).endWith(root);
        LiveConsole.get().onChange(this::followDepth).endWith(root);
    }

    Control control() {
        return root;
    }

    void reveal(int entry) {
        if (session.model().hasEntry(entry)) {
            session.choose(entry);
        }
        colours.control().setFocus();
    }

    /** Most files take their depth from the console that they are shown on. */
    private void followDepth() {
        if (depth != session.depth()) {
            depth = session.depth();
            session.announce();
        }
    }

    private ContrastGrid createPages(Composite parent, Document<Palette> document) {
        Pages pages = new Pages(parent, SWT.TOP);
        CTabFolder folder = pages.folder();
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(folder);
        ContrastGrid contrast = new ContrastGrid(folder, session);
        pages.add("Contrast", ContrastGrid.LEGEND, contrast.control());
        IntSupplier count = () -> Math.min(document.value().size(), EntryGrid.MOST_ENTRIES);
        EntryGrid entries = new EntryGrid(folder, session, "Entry", count, IntUnaryOperator.identity());
        pages.add("All", "The text colours in VGA order, and what else the file has", entries.control());
        pages.add(
                "EGA",
                "The colours of EGA, CGA and monochrome adapters",
                new FixedColourGrid(folder, session).control());
        return contrast;
    }

    /** The offer is made once: an edit of entry 0 or 7 must not bring it back. */
    private void offerThemeColours(Document<Palette> document) {
        if (!document.value().hasSeparateThemeColours()) {
            return;
        }
        Banner banner = new Banner(root);
        banner.show(
                Severity.INFO,
                "This theme has its own background and foreground. A console shows plain text as entry 7 on entry 0.",
                new Banner.Answer(
                        "Move Them to 0 and 7",
                        () -> document.edit(Presets.MOVE_THEME_COLOURS, Palette::withThemeColoursMoved)),
                new Banner.Answer("Leave", () -> {}));
        session.follow(root, () -> {
            if (!document.value().hasSeparateThemeColours()) {
                banner.hide();
            }
        });
    }
}
