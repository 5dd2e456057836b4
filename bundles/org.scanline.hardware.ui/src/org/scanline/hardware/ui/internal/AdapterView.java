package org.scanline.hardware.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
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
    private static final int FACTS_WIDTH = 260;
    private static final int SLOTS_WIDTH = 90;

    @Override
    Consumer<Console> createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 0).applyTo(parent);
        FactList facts = new FactList(parent, "Adapter");
        GridDataFactory.fillDefaults().grab(false, true).hint(FACTS_WIDTH, 1).applyTo(facts.control());
        var slots = Controls.named(new org.eclipse.swt.widgets.List(parent, SWT.SINGLE | SWT.V_SCROLL), "Font slots");
        slots.setToolTipText("Font slots. Attribute bit 3 chooses between the low and the high one.");
        GridDataFactory.fillDefaults().hint(SLOTS_WIDTH, 1).applyTo(slots);
        GlyphGrid grid = new GlyphGrid(parent, "Glyphs of the font slot", "Glyph %02X"::formatted);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid.control());
        Consumer<Console> follower = console -> {
            facts.show(console.inspect((adapter, keyboard) -> AdapterFacts.of(adapter)));
            String[] names = console.inspect((adapter, keyboard) -> namesOfSlots(adapter));
            if (!Arrays.equals(names, slots.getItems())) {
                slots.setItems(names);
                slots.select(
                        console.inspect((adapter, keyboard) -> adapter.fonts().lowSlot()));
            }
            int slot = Math.max(0, slots.getSelectionIndex());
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
