package org.scanline.console.internal.pcvt;

import java.util.HashMap;
import java.util.Map;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.FontMemory;

/** Keeps the adapter's font memory in step with a setup. A slot is filled when it is first needed, which most never are. */
final class Fonts {
    private final FontMemory memory;
    private final FontSlots slots;
    private final Map<Integer, FontPlan.Load> pending = new HashMap<>();
    private FontPlan plan;

    Fonts(Adapter adapter, FontPlan plan) {
        this.memory = adapter.fonts();
        this.slots = new FontSlots(adapter.type());
        this.plan = plan;
        plan.describeTo(slots);
        plan.loads().forEach(load -> pending.put(load.slot(), load));
    }

    FontSlots slots() {
        return slots;
    }

    /** Loads the fonts that have changed; false if they no longer fit the slots as they are. */
    boolean follow(FontPlan next) {
        if (!next.hasLayoutOf(plan)) {
            return false;
        }
        for (int index = 0; index < next.loads().size(); index++) {
            FontPlan.Load load = next.loads().get(index);
            if (!load.isSameAs(plan.loads().get(index))) {
                pending.put(load.slot(), load);
            }
        }
        plan = next;
        return true;
    }

    void loadGlyph(int slot, int code, byte[] lines) {
        FontPlan.Load due = pending.remove(slot);
        if (due != null) {
            due.into(memory);
        }
        memory.load(slot, code, lines);
    }

    /** Points the adapter at the fonts of a screen that uses this slot. Without a high font, bit 3 leads to slot 0. */
    void show(int slot) {
        pending.values().forEach(load -> load.into(memory));
        pending.clear();
        memory.select(slots.low(slot), Math.max(0, slots.high(slot)));
    }
}
