package org.scanline.font.ui.internal;

import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.menus.IMenuService;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.canvas.GlyphChart;
import org.scanline.font.ui.internal.canvas.PixelGrid;
import org.scanline.font.ui.internal.commands.EditCommands;
import org.scanline.font.ui.internal.commands.Operations;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.font.ui.internal.editing.Vga;
import org.scanline.formats.Formats;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.FileKind;
import org.scanline.ui.Spot;

/** Edits a bitmap font in any format: the chart on the left, the enlarged glyph on the right, a sample below. */
public final class FontEditor extends DocumentEditor<BitmapFont> {

    private Optional<Parts> parts = Optional.empty();
    private Optional<Control> lastFocused = Optional.empty();

    private record Parts(EditorState state, Operations operations, ChartPane left) {}

    /** Makes fonts open here whatever they are called. */
    public static final class Kind implements FileKind {
        @Override
        public Formats<?> formats() {
            return FontFormats.ALL;
        }
    }

    public FontEditor() {
        super(FontFormats.ALL);
    }

    /** Empty until the file has been read. */
    Optional<Operations> operations() {
        return parts.map(Parts::operations);
    }

    /** Empty until the file has been read. */
    Optional<EditorState> state() {
        return parts.map(Parts::state);
    }

    @Override
    protected void createContent(Composite parent, Document<BitmapFont> document) {
        EditorState state = new EditorState(document);
        Operations operations = Operations.of(state, parent.getShell(), this::showStatus);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        SashForm sides = new SashForm(page, SWT.HORIZONTAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sides);
        ChartPane left = new ChartPane(sides, state);
        PixelGrid grid = new GlyphPane(sides, state, operations).grid();
        // A glyph of eight dots needs little room, and leaves enough for a chart at twice the size.
        int chartShare = Vga.canShow(state.font()) ? 57 : 52;
        sides.setWeights(chartShare, 100 - chartShare);
        SamplePane.create(page, state);
        parts = Optional.of(new Parts(state, operations, left));

        GlyphChart chart = left.chart();
        chart.addListener(SWT.DefaultSelection, event -> grid.setFocus());
        grid.addListener(SWT.DefaultSelection, event -> left.showChart());
        operations.add("zoomIn", () -> chart.zoom(1));
        operations.add("zoomOut", () -> chart.zoom(-1));
        operations.add("zoomToFit", chart::zoomToFit);
        operations.add("coverage", left::showCoverage);
        operations.add("find", left::startFinding);
        EditCommands.install(state, operations, grid::isFocusControl, this::showStatus);

        getSite().getService(IContextService.class).activateContext(KeyContexts.IN_EDITOR);
        KeyContexts.activateWithFocus(getSite(), grid, KeyContexts.IN_GRID);
        adopt(chart, "chart");
        adopt(grid, "grid");
        grid.addListener(SWT.FocusIn, event -> showStatus(state.pen().tool().hint()));
        chart.addListener(SWT.FocusIn, event -> showStatus(summaryOf(document)));
        lastFocused = Optional.of(chart);
        FontHandler.keepCheckMarks(getSite(), state, operations, chart);
    }

    @Override
    protected void focusContent() {
        lastFocused.ifPresent(control -> {
            if (!control.setFocus()) {
                control.getParent().setFocus();
            }
        });
    }

    @Override
    protected void reveal(Spot spot) {
        if (spot instanceof Spot.Slot slot && parts.isPresent()) {
            parts.get().state.selection().select(GlyphRef.slot(slot.slot()));
            parts.get().left.showChart();
        }
    }

    /** Gives a drawn control its keys and its context menu. */
    private void adopt(Control control, String name) {
        KeyContexts.activateWithFocus(getSite(), control, KeyContexts.ON_GLYPHS);
        control.addListener(SWT.FocusIn, event -> lastFocused = Optional.of(control));
        MenuManager menu = new MenuManager();
        IMenuService menus = getSite().getService(IMenuService.class);
        menus.populateContributionManager(menu, "popup:org.scanline.font.ui." + name);
        control.setMenu(menu.createContextMenu(control));
        control.addDisposeListener(event -> {
            menus.releaseContributions(menu);
            menu.dispose();
        });
    }

    private static String summaryOf(Document<BitmapFont> document) {
        BitmapFont font = document.value();
        return "%s, %dx%d, %,d slots. Type a character to go to it; Enter edits it."
                .formatted(document.format().title(), font.width(), font.height(), font.size());
    }
}
