package org.scanline.screenmap.ui.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.screenmap.Translation;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.NewFilePage;

/** Asks for the system and the two code pages, and lists the characters that will have no glyph. */
final class NewScreenMapPage extends NewFilePage {
    private static final int LISTED_LINES = 6;

    private Pages pages = Pages.USUAL;
    private boolean unicode;
    private Runnable refresh = () -> {};

    NewScreenMapPage(IStructuredSelection selection) {
        super("Screen Map", "Show text in one code page on a font that is laid out in another.", selection);
    }

    @Override
    protected void createFields(Composite grid) {
        Controls.label(grid, "&System:");
        Combo system = Controls.named(new Combo(grid, SWT.READ_ONLY), "System");
        system.setItems("syscons: bytes to glyphs", "Linux: bytes to characters");
        system.select(0);
        system.addListener(SWT.Selection, event -> refresh.run());
        PageChoosers choosers = new PageChoosers(grid, pages, () -> refresh.run());
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Controls.label(grid, "No glyph:"));
        Text gaps = Controls.named(
                new Text(grid, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL), "Characters without a glyph");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, LISTED_LINES * gaps.getLineHeight())
                .applyTo(gaps);
        refresh = () -> {
            pages = choosers.pages();
            unicode = system.getSelectionIndex() == 1;
            gaps.setText(listGaps());
            suggestName(unicode ? pages.text() + ".acm" : pages.text() + "_to_" + pages.font() + ".scm");
        };
        refresh.run();
    }

    boolean finish() {
        ScreenMap map = unicode
                ? Translation.toUnicode(pages.text())
                : Translation.between(pages.text(), pages.font()).map();
        String name = path().orElseThrow().toString();
        try {
            Format<ScreenMap> format =
                    ScreenMapFormats.ALL.byId(unicode ? "acm" : "scm").orElseThrow();
            return create(Packing.forFileName(name).pack(format.write(map, Options.NONE, new Report(name))));
        } catch (FormatException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    private String listGaps() {
        List<Translation.Gap> gaps =
                Translation.between(pages.text(), pages.font()).gaps();
        return gaps.isEmpty()
                ? "The font has every character."
                : gaps.stream()
                        .map(gap -> "%02X  %s".formatted(gap.code(), Mapping.describe(gap.codePoint())))
                        .collect(Collectors.joining("\n"));
    }
}
