package org.scanline.keymap.ui.internal;

import java.util.List;
import org.scanline.formats.Severity;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.ui.widgets.Banner;

/** Warns that the system's own loader would refuse a file that Scanline reads, and offers the repair. */
final class FlawBanner {
    private final Banner banner;
    private final EditorState state;
    private List<Flaw.Kind> announced = List.of();

    FlawBanner(Banner banner, EditorState state) {
        this.banner = banner;
        this.state = state;
    }

    /** A banner that was closed stays so until the flaws are of another kind. The checks report the other flaws. */
    void refresh() {
        List<Flaw> flaws = state.keymap().flaws().stream()
                .filter(flaw -> flaw.kind().isRepairable() && !flaw.origin().included())
                .toList();
        List<Flaw.Kind> kinds = flaws.stream().map(Flaw::kind).distinct().toList();
        if (flaws.isEmpty()) {
            banner.hide();
        } else if (!kinds.equals(announced)) {
            banner.show(
                    Severity.WARNING,
                    flaws.get(0).message() + (flaws.size() > 1 ? " (and " + (flaws.size() - 1) + " more)" : ""),
                    new Banner.Answer("Repair", () -> state.edit("Repair", Keymap::repaired)),
                    new Banner.Answer("Close", () -> {}));
        }
        announced = kinds;
    }
}
