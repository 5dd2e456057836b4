package org.scanline.screenmap.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Highlighter;
import org.scanline.ui.SourcePage;
import org.scanline.ui.Spot;
import org.scanline.ui.widgets.Controls;

/** The editor of screen maps. */
public final class ScreenMapEditor extends DocumentEditor<ScreenMap> {
    private static final Pattern TOKEN = Pattern.compile("('.')|(#.*)|([Uu]\\+\\p{XDigit}+)");

    /** For each group of {@link #TOKEN}. */
    private static final List<Highlighter.Kind> KINDS =
            List.of(Highlighter.Kind.STRING, Highlighter.Kind.COMMENT, Highlighter.Kind.NAME);

    private Runnable focus = () -> {};
    private Consumer<Spot> revealer = spot -> {};

    public ScreenMapEditor() {
        super(ScreenMapFormats.ALL);
    }

    @Override
    protected void createContent(Composite parent, Document<ScreenMap> document) {
        CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        MapPage map = new MapPage(tabs, document);
        Controls.tab(tabs, "Map", map.control());
        Optional<SourcePage> source =
                document.value().text().map(text -> new SourcePage(tabs, getSite(), document, ScreenMapEditor::tokens));
        source.ifPresentOrElse(page -> Controls.tab(tabs, "Source", page.control()), () -> tabs.setTabHeight(0));
        tabs.setSelection(0);
        focus = () -> source.filter(page -> tabs.getSelectionIndex() == 1)
                .ifPresentOrElse(SourcePage::setFocus, map::setFocus);
        revealer = spot -> {
            if (spot instanceof Spot.Slot slot) {
                tabs.setSelection(0);
                map.reveal(slot.slot());
            } else if (spot instanceof Spot.InSource place && source.isPresent()) {
                tabs.setSelection(1);
                source.get().reveal(place.place());
            }
        };
    }

    @Override
    protected void focusContent() {
        focus.run();
    }

    @Override
    protected void reveal(Spot spot) {
        revealer.accept(spot);
    }

    private static List<Highlighter.Token> tokens(String line) {
        return TOKEN.matcher(line)
                .results()
                .map(match -> {
                    int group = IntStream.rangeClosed(1, KINDS.size())
                            .filter(each -> match.group(each) != null)
                            .sum();
                    return new Highlighter.Token(match.start(), match.end() - match.start(), KINDS.get(group - 1));
                })
                .toList();
    }
}
