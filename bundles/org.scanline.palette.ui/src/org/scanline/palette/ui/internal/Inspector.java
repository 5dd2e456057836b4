package org.scanline.palette.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.scanline.ui.Documents;
import org.scanline.ui.Signal;
import org.scanline.ui.live.LiveConsole;

/** The content of the Palette Inspector: pages of swatches beside the mixer, above two lines of explanation. */
final class Inspector {
    private final LiveConsole live = LiveConsole.get();
    private final ConsolePalette model = new ConsolePalette(this::announce);
    private final Signal explained = new Signal();
    private final Composite root;
    private final Session session;
    private final Pages pages;

    Inspector(Composite parent, IViewSite site) {
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 0, 2)
                .spacing(0, 0)
                .applyTo(root);
        session = new Session(root, model);
        pages = new Pages(root, SWT.BOTTOM);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pages.folder());
        ContrastGrid contrast = createPages();
        new Mixer(root, session);
        createExplanation(contrast);
        createActions(site);

        live.onChange(() -> {
                    if (root.isVisible()) {
                        follow();
                    }
                })
                .endWith(root);
        Documents.onChange(() -> {
                    if (model.followDocuments()) {
                        announce();
                    }
                })
                .endWith(root);
        root.addListener(SWT.Dispose, event -> model.dispose());
    }

    void follow() {

        // A busy console changes with every frame, and its colours hardly ever.
        if (model.follow()) {
            announce();
        } else {
            explained.fire();
        }
    }

    void setFocus() {
        pages.setFocus();
    }

    private void announce() {
        session.announce();
    }

    private ContrastGrid createPages() {
        CTabFolder folder = pages.folder();
        pages.add("Colours", "The sixteen text colours", new TextColourGrid(folder, session).control());
        EntryGrid dac = new EntryGrid(
                folder,
                session,
                "DAC entry",
                () -> model.hardware().dac().size(),
                entry -> model.hardware().place(entry));
        pages.add("DAC", "All 256 entries. A corner marks those that attributes lead to.", dac.control());
        pages.add(
                "EGA",
                "The colours of EGA, CGA and monochrome adapters",
                new FixedColourGrid(folder, session).control());
        ContrastGrid contrast = new ContrastGrid(folder, session);
        pages.add("Contrast", ContrastGrid.LEGEND, contrast.control());
        return contrast;
    }

    private void createExplanation(ContrastGrid contrast) {
        Readout first = new Readout(root);
        Readout second = new Readout(root);
        Runnable explain = () -> {
            Explanation explanation = live.pointedCell()
                    .map(Explanation::of)
                    .orElseGet(() -> pages.shows(contrast.control())
                            ? new Explanation(contrast.chosenPair(), ContrastGrid.LEGEND)
                            : Explanation.of(model.hardware(), session.entry()));
            first.show(explanation.first());
            second.show(explanation.second());
        };
        explained.subscribe(explain);
        session.follow(root, explain);
        pages.folder().addListener(SWT.Selection, event -> explain.run());
    }

    private void createActions(IViewSite site) {
        IActionBars bars = site.getActionBars();
        PaletteTools.addTo(bars.getToolBarManager(), root, session);
        new UnsavedColours(model, site).addTo(bars.getToolBarManager(), root, session);
        UndoActionHandler undo = new UndoActionHandler(site, model.undoContext());
        RedoActionHandler redo = new RedoActionHandler(site, model.undoContext());
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        session.follow(root, () -> {
            undo.setContext(model.undoContext());
            redo.setContext(model.undoContext());
        });
    }
}
