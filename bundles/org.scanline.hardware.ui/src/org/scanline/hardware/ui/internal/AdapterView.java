package org.scanline.hardware.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scanline.console.Console;
import org.scanline.font.Bitmap;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.FontMemory;
import org.scanline.hardware.VideoMode;
import org.scanline.ui.live.GlyphGrid;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;

/** The Adapter view: the video mode, and what the font slots hold. */
public final class AdapterView extends HardwareView {
    private static final int GRID_COLUMNS = 32;

    @Override
    Consumer<Console> createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(parent);
        FactList facts = new FactList(parent, "Adapter");
        Composite fonts = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(fonts);
        GridDataFactory.fillDefaults().applyTo(fonts);
        Combo slots = Controls.named(new Combo(fonts, SWT.READ_ONLY), "Font slot");
        GridDataFactory.fillDefaults().applyTo(slots);
        GlyphGrid grid = new GlyphGrid(fonts, "Glyphs of the font slot", "Glyph %02X"::formatted);
        grid.show(List.of(Bitmap.blank(Byte.SIZE, 1)));
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(grid.widthFor(GRID_COLUMNS), 1)
                .applyTo(grid.control());
        Consumer<Console> follower = console -> {
            facts.show(console.inspect((adapter, keyboard) -> AdapterFacts.of(adapter)));
            String[] names = console.inspect((adapter, keyboard) -> namesOfSlots(adapter));
            if (!Arrays.equals(names, slots.getItems())) {
                slots.setItems(names);
                slots.select(
                        console.inspect((adapter, keyboard) -> adapter.fonts().lowSlot()));
            }
            int slot = slots.getSelectionIndex();
            grid.show(console.inspect((adapter, keyboard) -> glyphs(adapter, slot)));
        };
        slots.addListener(
                SWT.Selection, event -> follower.accept(LiveConsole.get().console()));
        return follower;
    }

    private static String[] namesOfSlots(Adapter adapter) {
        return IntStream.range(0, adapter.fonts().slots())
                .mapToObj(slot -> AdapterFacts.slot(adapter, slot))
                .toArray(String[]::new);
    }

    private static List<Bitmap> glyphs(Adapter adapter, int slot) {
        VideoMode mode = adapter.mode();
        int width = mode.kind() == VideoMode.Kind.TEXT ? Byte.SIZE : mode.cellWidth();
        return IntStream.range(0, FontMemory.GLYPHS_PER_SLOT)
                .mapToObj(code -> adapter.fonts().glyph(slot, code, mode.glyphStride() * mode.cellHeight()))
                .map(lines -> Bitmap.fromBytes(width, mode.cellHeight(), lines, 0))
                .toList();
    }
}
