package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Widget;
import org.scanline.palette.ColourBlindness;
import org.scanline.ui.widgets.Actions;

/** The tool items that the editor and the inspector both have. */
final class PaletteTools {
    private PaletteTools() {}

    static void addTo(IToolBarManager bar, Widget owner, Session session) {
        Lens lens = Lens.SHARED;
        Action presets = new DropDown(
                "Presets", "Replace the text colours with a built-in palette or a theme", new Presets(session.model()));
        Action vision =
                new DropDown("Vision", "Simulate colour blindness, here and in the preview", PaletteTools::fillVisions);
        Action highlight = Actions.choice(
                "Highlight",
                IAction.AS_CHECK_BOX,
                false,
                () -> lens.setHighlights(!lens.highlights(), session.entry()));
        highlight.setToolTipText("Show in the preview where the chosen colour is used");
        List.of(presets, vision, highlight).forEach(bar::add);
        session.follow(owner, () -> {
            presets.setEnabled(session.model().obstacle(0).isEmpty());
            highlight.setChecked(lens.highlights());
            String eye = lens.vision()
                    .map(blindness -> blindness.label().split(" ")[0])
                    .orElse("Vision");
            if (!eye.equals(vision.getText())) {
                vision.setText(eye);
                bar.update(true);
            }
        });
    }

    private static void fillVisions(IMenuManager menu) {
        menu.add(vision("Normal", Optional.empty()));
        for (ColourBlindness blindness : ColourBlindness.values()) {
            menu.add(vision(blindness.label(), Optional.of(blindness)));
        }
    }

    private static Action vision(String label, Optional<ColourBlindness> vision) {
        return Actions.choice(
                label,
                IAction.AS_RADIO_BUTTON,
                Lens.SHARED.vision().equals(vision),
                () -> Lens.SHARED.setVision(vision));
    }
}
