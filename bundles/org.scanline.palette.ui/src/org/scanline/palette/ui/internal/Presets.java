package org.scanline.palette.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.palette.BuiltInPalettes;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Editors;
import org.scanline.ui.live.OpenFiles;
import org.scanline.ui.widgets.Actions;
import org.scanline.ui.widgets.Controls;

/** The menu that replaces all text colours: with a built-in palette, one that is open, or a theme on disk. */
record Presets(PaletteModel model) implements IMenuListener {
    static final String MOVE_THEME_COLOURS = "Use Theme's Background and Foreground";

    private static final String FROM_FILE = "Colours from a Theme File";

    @Override
    @NonNullByDefault({})
    public void menuAboutToShow(IMenuManager menu) {
        for (Palette preset : BuiltInPalettes.ALL) {
            menu.add(Actions.push(preset.name(), () -> use(preset.name(), preset)));
        }
        menu.add(new Separator());
        for (Document<?> document : Documents.all()) {
            if (document.value() instanceof Palette open && !open.equals(model.palette())) {
                String name = String.valueOf(document.path().getFileName());
                menu.add(Actions.push(Controls.literal(name), () -> use(name, open)));
            }
        }
        menu.add(Actions.push("From a Theme &File...", this::browse));
        if (model.palette().hasSeparateThemeColours()) {
            menu.add(new Separator());
            menu.add(Actions.push(
                    MOVE_THEME_COLOURS, () -> model.edit(MOVE_THEME_COLOURS, Palette::withThemeColoursMoved)));
        }
    }

    /** A file that is no palette changes nothing, and the user is told why. */
    void useFile(Path file) {
        try {
            use(
                    String.valueOf(file.getFileName()),
                    new OpenFiles().load(file, PaletteFormats.ALL, Options.NONE).value());
        } catch (FormatException e) {
            MessageDialog.openError(shell(), FROM_FILE, e.getMessage());
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText(FROM_FILE);
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::useFile);
    }

    /** Plain text is to look as it does on the desktop that the theme was made for. */
    private void use(String name, Palette theme) {
        model.edit("Use " + name, palette -> palette.withTextColours(theme.withThemeColoursMoved()));
    }

    private static Shell shell() {
        return Editors.window().getShell();
    }
}
