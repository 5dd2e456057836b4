package org.scanline.palette.ui.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Palette;
import org.scanline.ui.live.LiveConsole;

/** Makes a palette file from a built-in palette or from the colours of the live console. */
public final class NewPaletteWizard extends Wizard implements INewWizard {
    private static final String LIVE = "The live console's colours";

    private Optional<NewPalettePage> page = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        Map<String, Palette> starts = new LinkedHashMap<>();
        BuiltInPalettes.ALL.forEach(palette -> starts.put(palette.name(), palette));
        starts.put(LIVE, LiveConsole.get().console().palette());
        start(selection, starts);
    }

    /** For saving these colours of the live console, rather than {@link #init}. */
    void startWith(Palette colours) {
        start(StructuredSelection.EMPTY, Map.of(LIVE, colours));
    }

    @Override
    public boolean performFinish() {
        return page.filter(NewPalettePage::finish).isPresent();
    }

    private void start(IStructuredSelection selection, Map<String, Palette> starts) {
        setWindowTitle("New Palette");
        page = Optional.of(new NewPalettePage(selection, starts));
        page.ifPresent(this::addPage);
    }
}
