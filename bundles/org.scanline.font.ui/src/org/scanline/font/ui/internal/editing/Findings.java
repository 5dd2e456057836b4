package org.scanline.font.ui.internal.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;

/** What the checks found, by slot. */
public final class Findings {
    private final Map<Integer, List<Mark>> bySlot = new HashMap<>();

    Findings(List<Mark> marks) {
        for (Mark mark :
                marks.stream().sorted(Comparator.comparing(Mark::severity)).toList()) {
            for (Spot spot : mark.spots()) {
                if (spot instanceof Spot.Slot slot) {
                    bySlot.computeIfAbsent(slot.slot(), number -> new ArrayList<>())
                            .add(mark);
                }
            }
        }
    }

    /** The gravest first. */
    public List<Mark> at(int slot) {
        return bySlot.getOrDefault(slot, List.of());
    }

    /** The first slot after this one that has a finding, going round at the end; this one if there is none. */
    public int after(int slot) {
        return bySlot.keySet().stream()
                .min(Comparator.comparing((Integer other) -> other <= slot).thenComparing(Comparator.naturalOrder()))
                .orElse(slot);
    }
}
