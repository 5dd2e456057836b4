package org.scanline.palette.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.palette.Origin;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.SourcePage;
import org.scanline.ui.Spot;

/** The editor of palettes. */
public final class PaletteEditor extends DocumentEditor<Palette> {

    private Runnable focus = () -> {};
    private Consumer<Spot> revealer = spot -> {};

    public PaletteEditor() {
        super(PaletteFormats.ALL);
    }

    @Override
    protected void createContent(Composite parent, Document<Palette> document) {
        Pages pages = new Pages(parent, SWT.BOTTOM);
        ColoursPage colours = new ColoursPage(pages.folder(), document);
        pages.add("Colours", "", colours.control());
        SourcePage source = new SourcePage(pages.folder(), getSite(), document, new PaletteHighlighter());
        pages.add("Source", "", source.control());
        focus = pages::setFocus;
        revealer = spot -> {
            if (spot instanceof Spot.Slot slot) {
                pages.show(colours.control());
                colours.reveal(slot.slot());
            } else if (spot instanceof Spot.InSource place) {
                pages.show(source.control());
                source.reveal(place.place());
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

    @Override
    protected Palette forSavingInto(Palette value, Format<Palette> format, Path target) throws FormatException {
        boolean another =
                document().filter(document -> document.path().equals(target)).isEmpty();
        return another && format.sharesFiles() && Files.isRegularFile(target)
                ? value.withOrigin(new Origin(format.id(), Source.open(target)))
                : value;
    }
}
