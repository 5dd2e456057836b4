package org.scanline.font.ui.internal.wizards;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Merge;
import org.scanline.font.design.OutlineFont;
import org.scanline.font.edit.Slots;
import org.scanline.font.edit.Tables;
import org.scanline.font.ui.internal.dialogs.Form;
import org.scanline.font.ui.internal.dialogs.OutlineField;
import org.scanline.font.ui.internal.dialogs.Proposal;
import org.scanline.font.ui.internal.dialogs.StockFont;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;

/** Asks what a new font is for, how large it is and what it starts from. */
final class NewFontPage extends FontFilePage {
    private static final int BUILT_IN = 0;
    private static final int TRUETYPE = 2;
    private static final int ASCII = 0x80;

    /** What a font is made for, with the cell that is usual there. */
    private record Purpose(String label, Format<BitmapFont> format, int height, String suffix, boolean table) {}

    private static final List<Purpose> PURPOSES = List.of(
            new Purpose("Linux console (PSF)", FontFormats.PSF, 16, "psf", true),
            new Purpose("syscons or pcvt (raw)", FontFormats.RAW, 16, "fnt", false),
            new Purpose("FreeBSD vt (VFNT)", FontFormats.VFNT, 16, "fnt", true),
            new Purpose("NetBSD wscons (wsf)", FontFormats.WSF, 16, "wsf", false),
            new Purpose("VT220 soft font (fontedit)", FontFormats.FONTEDIT, 10, "dld", false),
            new Purpose("X11 and other programs (BDF)", FontFormats.BDF, 16, "bdf", true),
            new Purpose("Source to keep in version control (yaff)", FontFormats.YAFF, 16, "yaff", true));

    private Purpose purpose = PURPOSES.get(0);

    NewFontPage(IStructuredSelection selection) {
        super("New Font", "Start from the built-in family, empty cells or a TrueType font.", selection);
    }

    @Override
    Format<BitmapFont> format() {
        return purpose.format;
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Combo purposeField =
                form.combo("&Made for:", PURPOSES.stream().map(Purpose::label).toList());
        Form.Size cell = form.size("&Cell:", 8, purpose.height);
        Supplier<CodePage> pageField = form.choice("Code &page:", Form.codePages(), CodePage.CP437, CodePage::name);
        Combo startField = form.combo("&Start from:", List.of("The built-in family", "Empty cells", "A TrueType font"));
        OutlineField outlineField = new OutlineField(form);
        startField.addListener(
                SWT.Selection, event -> outlineField.setShown(startField.getSelectionIndex() == TRUETYPE));
        purposeField.addListener(SWT.Selection, event -> {
            Purpose old = purpose;
            purpose = PURPOSES.get(purposeField.getSelectionIndex());
            if (cell.height().getSelection() == old.height) {
                cell.height().setSelection(purpose.height);
            }
            form.changed().run();
        });
        return () -> {
            Purpose chosen = purpose;
            int width = cell.width().getSelection();
            int height = cell.height().getSelection();
            CodePage page = pageField.get();
            int start = startField.getSelectionIndex();
            Supplier<OutlineFont> outlines = outlineField.chosen();
            // A file without a table says what its slots mean by its name alone.
            boolean named = !chosen.table && !isSoft(chosen);
            suggestName("%s-%dx%d.%s".formatted(named ? page.name() : "font", width, height, chosen.suffix));
            return () -> {
                BitmapFont empty =
                        BitmapFont.blank(width, height, CodePage.SIZE).withCodePage(page);
                BitmapFont drawn =
                        switch (start) {
                            case BUILT_IN ->
                                Merge.addTo(empty, StockFont.nearest(width, height), Characters.of(page))
                                        .font();
                            case TRUETYPE -> Tables.replaceBy(outlines.get().rasterise(width, height, page), page);
                            default -> empty;
                        };
                BitmapFont font = shapedFor(chosen, drawn);
                return new Proposal(font, "%s of %dx%d pixels.".formatted(chosen.format.title(), width, height));
            };
        };
    }

    private static boolean isSoft(Purpose purpose) {
        return purpose.format == FontFormats.FONTEDIT;
    }

    /** A soft font has the printable part of ASCII only. */
    private static BitmapFont shapedFor(Purpose purpose, BitmapFont font) {
        if (isSoft(purpose)) {
            BitmapFont ascii = Slots.resize(font.withTable(), ASCII);
            return ascii.withGlyphs(ascii.glyphs().subList(' ', ASCII));
        }
        return purpose.table ? font.withTable() : font;
    }
}
