package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Packing;
import org.scanline.formats.Report;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.palette.TextColour;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.NewFilePage;
import org.scanline.ui.widgets.Theme;

/** Asks for the colours to start with and for the format. */
final class NewPalettePage extends NewFilePage {
    private static final int STRIP_HEIGHT = 44;

    private final Map<String, Palette> starts;
    private final List<Format<Palette>> formats = PaletteFormats.ALL.writable();
    private Palette palette;
    private Format<Palette> format;

    NewPalettePage(IStructuredSelection selection, Map<String, Palette> starts) {
        super("Palette", "Choose the colours to start with, and the format of the file.", selection);
        this.starts = starts;
        this.palette = starts.values().iterator().next();
        this.format = PaletteFormats.usualFor(palette);
    }

    @Override
    protected void createFields(Composite grid) {
        Controls.label(grid, "&Colours:");
        Combo colours = Controls.named(new Combo(grid, SWT.READ_ONLY), "Colours");
        colours.setItems(starts.keySet().toArray(String[]::new));
        colours.select(0);
        Controls.label(grid, "");
        Canvas strip = Controls.named(new Canvas(grid, SWT.NO_FOCUS), "The sixteen colours");
        GridDataFactory.fillDefaults().hint(1, STRIP_HEIGHT).applyTo(strip);
        strip.addPaintListener(event -> paint(event.gc, strip));
        colours.addListener(SWT.Selection, event -> {
            palette = starts.getOrDefault(colours.getText(), palette);
            strip.redraw();
            follow();
        });

        Controls.label(grid, "For&mat:");
        Combo list = Controls.named(new Combo(grid, SWT.READ_ONLY), "Format");
        formats.forEach(each -> list.add(each.title()));
        list.select(formats.indexOf(format));
        list.addListener(SWT.Selection, event -> {
            format = formats.get(list.getSelectionIndex());
            follow();
        });
        follow();
    }

    boolean finish() {
        String name = path().orElseThrow().toString();
        try {
            return create(Packing.forFileName(name).pack(write(new Report(name))));
        } catch (FormatException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    /** The name of a built-in palette stops being true with the first edit. */
    private byte[] write(Report report) throws FormatException {
        return format.write(palette.named(""), Options.NONE, report);
    }

    private void follow() {
        suggestName("colours." + format.suffixes().get(0));
        Report report = new Report("");
        try {
            write(report);
            boolean whole = report.losses().isEmpty();
            setMessage(
                    whole ? null : "This format cannot hold " + String.join(", or ", report.losses()) + ".", WARNING);
        } catch (FormatException e) {
            setMessage(e.diagnostic().message(), ERROR);
        }
    }

    private void paint(GC gc, Canvas strip) {
        int columns = TextColour.COUNT / 2;
        int width = strip.getSize().x / columns;
        for (TextColour colour : TextColour.ALL) {
            Rectangle box = new Rectangle(
                    colour.ansi() % columns * width,
                    colour.ansi() / columns * STRIP_HEIGHT / 2,
                    width - 1,
                    STRIP_HEIGHT / 2 - 1);
            Paint.swatch(gc, Theme.of(strip), box, palette.colour(colour));
        }
    }
}
