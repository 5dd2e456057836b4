package org.scanline.screenmap.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scanline.console.Setup;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.Translation;
import org.scanline.ui.Document;
import org.scanline.ui.live.GlyphGrid;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;

/** The editor's main page: the bytes on the left, and on the right the font to pick glyphs from. */
final class MapPage {
    private static final int HEIGHT = 16;

    /** Maps mostly leave ASCII and the control codes alone. */
    private static final int FIRST_SHOWN = 0xA0;

    private static final int PICKER_COLUMNS = 16;
    private static final int HINT_WIDTH = 160;
    private static final String HINT = "Click a glyph, or type a character, 0x41 or U+0041.";

    private final Document<ScreenMap> document;
    private final Composite page;

    private final Button onlyGaps;
    private final MappingTable table;
    private final Text target;
    private final GlyphGrid picker;
    private final Label hint;
    private Pages pages;
    private List<BitmapFont> consoleFonts = List.of();
    private BitmapFont font = BuiltInFonts.cp437(HEIGHT);

    MapPage(Composite parent, Document<ScreenMap> document) {
        this.document = document;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        pages = pagesOf(document);

        table = new MappingTable(page, font);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table.control());
        Composite side = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(side);
        GridDataFactory.fillDefaults().span(1, 2).applyTo(side);
        Controls.label(side, "&Selects:");
        target = Controls.named(new Text(side, SWT.BORDER), "Selects");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(target);
        picker = new GlyphGrid(side, "Glyphs of the font", this::describeGlyph);
        hint = Controls.paragraph(side, HINT);
        GridDataFactory.fillDefaults().span(2, 1).hint(HINT_WIDTH, SWT.DEFAULT).applyTo(hint);
        Button generate = Controls.button(side, "&Generate the Map", this::generate);
        generate.setToolTipText("Replace the map by the one that shows this text on this font");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(generate);
        onlyGaps = new Button(page, SWT.CHECK);

        onlyGaps.addListener(SWT.Selection, event -> follow());
        table.control().addListener(SWT.Selection, event -> showSelected());
        table.control().addListener(SWT.DefaultSelection, event -> {
            target.setFocus();
            target.selectAll();
        });
        target.addListener(SWT.DefaultSelection, event -> enterTarget());
        picker.onChoose(slot -> assign(
                Mapping.targetOfGlyph(slot, document.value(), font), "This map reaches only the first 256 glyphs."));
        document.onChange(this::followDocument).endWith(page);
        LiveConsole.get().onChange(this::followConsole).endWith(page);
        changeFont();
        followConsole();
        page.getDisplay().asyncExec(this::scrollToSelected);
    }

    Control control() {
        return page;
    }

    void setFocus() {
        table.control().setFocus();
    }

    void reveal(int code) {
        onlyGaps.setSelection(false);
        follow();
        table.select(code);
        showSelected();
    }

    private static Pages pagesOf(Document<ScreenMap> document) {
        return Pages.of(document.value(), document.path().toString(), document.options());
    }

    private void followDocument() {
        if (pages.equals(pagesOf(document))) {
            follow();
        } else {
            pages = pagesOf(document);
            changeFont();
        }
    }

    /** In a configuration, the glyphs are those of its font. */
    private void followConsole() {
        Setup setup = LiveConsole.get().console().setup();
        boolean showsThisMap =
                setup.screenMap().filter(map -> map == document.value()).isPresent();
        List<BitmapFont> fonts = setup.files().isEmpty() ? List.of() : setup.fonts();
        if (showsThisMap && !fonts.equals(consoleFonts)) {
            consoleFonts = fonts;
            changeFont();
        }
    }

    private void changeFont() {
        CodePage layout = pages.font();
        Optional<BitmapFont> own = consoleFonts.stream().max(Comparator.comparingInt(BitmapFont::height));

        font = own.map(each -> each.hasTable() ? each : each.withCodePage(layout))
                .orElseGet(() -> BuiltInFonts.of(layout, HEIGHT));
        picker.show(font.glyphs().stream().map(Glyph::bitmap).toList());
        int columns = font.width() > Byte.SIZE ? PICKER_COLUMNS / 2 : PICKER_COLUMNS;
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(false, true)
                .hint(picker.widthFor(columns), 1)
                .applyTo(picker.control());
        picker.control().requestLayout();
        follow();
    }

    private void follow() {
        int selected = table.selected().map(Mapping::code).orElse(FIRST_SHOWN);
        CodePage text = pages.text();
        List<Mapping> all = IntStream.range(0, ScreenMap.SIZE)
                .mapToObj(code -> Mapping.of(code, document.value(), text, font))
                .toList();
        List<Mapping> gaps = all.stream().filter(Mapping::lacksGlyph).toList();
        onlyGaps.setText("&Only characters without a glyph (" + gaps.size() + ')');
        onlyGaps.requestLayout();
        table.show(onlyGaps.getSelection() ? gaps : all, font);
        table.select(selected);
        showSelected();
    }

    private void scrollToSelected() {
        if (!page.isDisposed()) {
            table.control().setTopIndex(table.control().getSelectionIndex());
        }
    }

    private void showSelected() {
        target.setText(table.selected().map(Mapping::target).orElse(""));
        picker.mark(table.selected().map(Mapping::slot).orElse(BitmapFont.NO_SLOT));
        say(HINT);
    }

    private void enterTarget() {
        OptionalInt value = Mapping.parseTarget(target.getText(), document.value(), font);
        assign(value, "That is no slot or character of the font. " + HINT);
        if (value.isPresent()) {
            setFocus();
        }
    }

    private void assign(OptionalInt value, String refusal) {
        if (value.isEmpty()) {
            say(refusal);
        } else {
            table.selected()
                    .ifPresent(row -> document.edit(
                            "Map Byte %02X".formatted(row.code()), map -> map.with(row.code(), value.getAsInt())));
        }
    }

    /** The file's comments stay. A font with a table is matched by that, whatever its layout. */
    private void generate() {
        document.edit("Generate Map", map -> {
            ScreenMap characters = Translation.toUnicode(pages.text());
            ScreenMap made = map.isUnicode()
                    ? characters
                    : Translation.toGlyphs(characters, this::slotOf).map();
            return map.text().map(made::withText).orElse(made);
        });
    }

    private int slotOf(int character) {
        return font.slotOf(character) < ScreenMap.SIZE ? font.slotOf(character) : ScreenMap.NONE;
    }

    private void say(String message) {
        if (!message.equals(hint.getText())) {
            hint.setText(message);
            hint.requestLayout();
        }
    }

    private String describeGlyph(int slot) {
        return "0x%02X  %s"
                .formatted(
                        slot,
                        font.codePointsOf(slot).stream()
                                .findFirst()
                                .map(Mapping::describe)
                                .orElse(""))
                .strip();
    }
}
