package org.scanline.keymap.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.scanline.formats.Severity;
import org.scanline.keymap.Flaw;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Origin;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.ui.widgets.Banner;

/** Warns that the system's own loader would refuse the file, and offers the repair. */
final class FlawBanner {
    private final Banner banner;
    private final EditorState state;
    private final Consumer<Origin> navigator;
    private List<Flaw> announced = List.of();

    FlawBanner(Banner banner, EditorState state, Consumer<Origin> navigator) {
        this.banner = banner;
        this.state = state;
        this.navigator = navigator;
    }

    /** A banner that was closed stays so until the flaws are of another kind. */
    void refresh() {
        List<Flaw> flaws = state.keymap().flaws().stream()
                .filter(flaw -> flaw.kind() != Flaw.Kind.IGNORED)
                .toList();
        boolean known = kinds(flaws).equals(kinds(announced));
        announced = flaws;
        if (flaws.isEmpty()) {
            banner.hide();
        } else if (!known) {
            String more = flaws.size() > 1 ? " (and " + (flaws.size() - 1) + " more)" : "";
            List<Banner.Answer> answers = new ArrayList<>();
            if (flaws.stream()
                    .anyMatch(
                            flaw -> flaw.kind().isRepairable() && !flaw.origin().included())) {
                answers.add(new Banner.Answer("Repair", () -> state.edit("Repair", Keymap::repaired)));
            } else {
                answers.add(new Banner.Answer(
                        "Show", () -> navigator.accept(announced.get(0).origin())));
            }
            answers.add(new Banner.Answer("Close", () -> {}));
            String message = flaws.get(0).message();
            banner.show(Severity.WARNING, message + more, answers.toArray(Banner.Answer[]::new));
        }
    }

    private static Set<Flaw.Kind> kinds(List<Flaw> flaws) {
        return flaws.stream().map(Flaw::kind).collect(Collectors.toSet());
    }
}
