package org.scanline.font.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.Characters;
import org.scanline.font.design.Fit;
import org.scanline.font.ui.internal.dialogs.Form;
import org.scanline.font.ui.internal.dialogs.Proposal;
import org.scanline.font.ui.internal.editing.Captions;
import org.scanline.formats.CodePage;
import org.scanline.formats.FileNames;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.ui.Editors;

/** Asks which characters must fit, and lists those that do not. */
final class FitPage extends FontFilePage {
    static final String TITLE = "Fit to a Console";

    private static final int MOST_LISTED = 2000;

    /** Of a font with no more glyphs than this, the user will want to keep all that there is room for. */
    private static final int NEARLY_FITTING = 2 * Fit.LARGE;

    private final BitmapFont source;
    private final Path file;

    /** A row of the list of what is wanted. */
    private interface Wanted {
        List<Integer> characters() throws FormatException;
    }

    FitPage(BitmapFont source, Path file) {
        super(
                TITLE,
                "Makes a PSF font of 256 or 512 slots for the characters that you need.",
                Editors.resourceOf(file).map(StructuredSelection::new).orElse(StructuredSelection.EMPTY));
        this.source = source;
        this.file = file;
    }

    @Override
    Format<BitmapFont> format() {
        return FontFormats.PSF;
    }

    @Override
    Supplier<Proposal.Maker> createFields(Form form) {
        Supplier<Integer> slotsField = form.choice(
                "&Slots:",
                List.of(Fit.SMALL, Fit.LARGE),
                Fit.SMALL,
                count -> count + (count == Fit.SMALL ? ", with 16 text colours" : ", with 8 text colours"));
        Text textField = form.lines("First this &text:", "");
        Table list = form.labelled("&Then these:", grid -> new Table(grid, SWT.CHECK | SWT.BORDER));
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 80).applyTo(list);
        List<Wanted> rows = new ArrayList<>();
        for (CodePage page : Form.codePages()) {
            add(list, rows, rows.size(), page.name(), () -> Characters.of(page)).setChecked(page == CodePage.CP437);
        }
        add(
                        list,
                        rows,
                        rows.size(),
                        "Everything else that the font has",
                        () -> source.codePoints()
                                .filter(character -> !Character.isISOControl(character))
                                .boxed()
                                .toList())
                .setChecked(source.size() <= NEARLY_FITTING);
        list.addListener(SWT.Selection, event -> form.changed().run());
        form.fileButton("&Add a Text or Captured Output...", text -> {
            add(
                            list,
                            rows,
                            0,
                            text.toString(),
                            () -> Characters.in(
                                    Characters.decode(Source.open(text).bytes())))
                    .setChecked(true);
            list.setTopIndex(0);
        });
        return () -> {
            int slots = slotsField.get();
            String text = textField.getText();
            List<Wanted> checked = Arrays.stream(list.getItems())
                    .filter(TableItem::getChecked)
                    .map(item -> rows.get(list.indexOf(item)))
                    .toList();
            suggestName(FileNames.stem(String.valueOf(file.getFileName())) + "-" + slots + ".psf");
            return () -> propose(slots, text, checked);
        };
    }

    private static TableItem add(Table list, List<Wanted> rows, int index, String label, Wanted wanted) {
        rows.add(index, wanted);
        TableItem item = new TableItem(list, SWT.NONE, index);
        item.setText(label);
        return item;
    }

    private Proposal propose(int slots, String text, List<Wanted> checked) throws FormatException {
        Set<Integer> characters = new LinkedHashSet<>(Characters.in(text));
        for (Wanted wanted : checked) {
            characters.addAll(wanted.characters());
        }
        Fit fit = Fit.of(source, slots, characters);
        StringBuilder summary = new StringBuilder("%s in %d slots, with %d to spare."
                .formatted(Captions.count(fit.font().codePoints().count(), "character"), slots, fit.freeSlots()));
        for (Fit.Reason reason : Fit.Reason.values()) {
            List<Integer> leftOut = fit.leftOut(reason);
            if (!leftOut.isEmpty()) {
                summary.append("\n%,d left out, %s: ".formatted(leftOut.size(), reason.label()))
                        .append(Characters.describe(leftOut, MOST_LISTED));
            }
        }
        return new Proposal(fit.font(), summary.toString());
    }
}
