package org.scanline.font.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.canvas.GlyphChart;
import org.scanline.font.ui.internal.canvas.GlyphTable;
import org.scanline.font.ui.internal.dialogs.GlyphFinder;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.ui.widgets.Controls;

/** The editor's left side: a search field, and under it the chart, the matches or the coverage. */
final class ChartPane {
    private final EditorState state;
    private final StackLayout stack = new StackLayout();
    private final Text find;
    private final CTabFolder tabs;
    private final CTabItem bySlot;
    private final CTabItem byCodePoint;
    private final CTabItem byCoverage;
    private final GlyphChart chart;
    private final GlyphTable matches;
    private final CoveragePane coverage;

    ChartPane(Composite parent, EditorState state) {
        this.state = state;
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 3)
                .extendedMargins(3, 0, 3, 0)
                .applyTo(pane);
        find = GlyphFinder.createField(pane);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(find);
        tabs = Controls.named(new CTabFolder(pane, SWT.BOTTOM | SWT.FLAT), "Chart order");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        Composite pages = new Composite(tabs, SWT.NONE);
        pages.setLayout(stack);
        chart = new GlyphChart(pages, state);
        matches = new GlyphTable(pages, "Matches", state::font);
        coverage = new CoveragePane(pages, state, this::showChart);
        bySlot = tab("Slots", "The glyphs in the order of the file", pages);
        byCodePoint = tab("Code Points", "The glyphs in Unicode order, with the gaps between them", pages);
        byCoverage = tab("Coverage", "What the font has of each Unicode block, code page or text", pages);
        tabs.addListener(SWT.Selection, event -> tabChosen());
        GlyphFinder.join(find, matches, state::font, GlyphFinder.Scope.UNICODE, this::found);
        find.addListener(SWT.Modify, event -> showPage());
        find.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                showChart();
            }
        });
        state.onChange(change -> {
            if (change == EditorState.Change.SELECTION && tabs.getSelection() != byCoverage) {
                selectChartTab();
            }
        });
        selectChartTab();
    }

    GlyphChart chart() {
        return chart;
    }

    void startFinding() {
        find.setFocus();
        find.selectAll();
    }

    void showChart() {
        find.setText("");
        selectChartTab();
        chart.setFocus();
    }

    void showCoverage() {
        tabs.setSelection(byCoverage);
        tabChosen();
        coverage.control().setFocus();
    }

    private CTabItem tab(String title, String tip, Control pages) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setToolTipText(tip);
        tab.setControl(pages);
        return tab;
    }

    private void found(GlyphRef glyph) {
        state.selection().select(glyph);
        showChart();
    }

    private void tabChosen() {
        if (tabs.getSelection() != byCoverage) {
            state.selection().setByCodePoint(tabs.getSelection() == byCodePoint);
        }
        find.setText("");
        showPage();
    }

    private void selectChartTab() {
        tabs.setSelection(state.selection().order().isByCodePoint() ? byCodePoint : bySlot);
        showPage();
    }

    private void showPage() {
        Control ofTab = tabs.getSelection() == byCoverage ? coverage.control() : chart;
        Control page = find.getText().isEmpty() ? ofTab : matches.frame();
        if (stack.topControl != page) {
            stack.topControl = page;
            page.getParent().layout();
            coverage.setWatched(page == coverage.control());
        }
    }
}
