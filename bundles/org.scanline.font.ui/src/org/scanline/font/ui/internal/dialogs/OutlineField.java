package org.scanline.font.ui.internal.dialogs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.scanline.font.design.OutlineFont;
import org.scanline.font.ui.internal.editing.Work;
import org.scanline.ui.widgets.Controls;

/** The fields that choose an installed TrueType font, or a file with one. */
public final class OutlineField {
    private static final String USUAL = "Monospaced";

    private final Form form;
    private final Combo family;
    private final Button bold;
    private final Map<String, Path> files = new HashMap<>();
    private final List<Control> controls;
    private boolean listed;

    /** The fields take no room, and the installed fonts are not looked for, until {@link #setShown}. */
    public OutlineField(Form form) {
        this.form = form;
        int before = form.grid().getChildren().length;
        family = form.combo("Famil&y:", List.of(USUAL));
        bold = form.check("Bol&d", false);
        form.fileButton("&TrueType File...", file -> {
            files.put(file.toString(), file);
            family.add(file.toString(), 0);
            family.select(0);
        });
        List<Control> all = List.of(form.grid().getChildren());
        controls = new ArrayList<>(all.subList(before, all.size()));
        setShown(false);
    }

    public void setShown(boolean shown) {
        controls.forEach(control -> Controls.setShown(control, shown));
        if (shown && !listed) {
            listed = true;
            new Work("Listing the installed fonts", form.grid())
                    .start(
                            OutlineFont::families,
                            names -> names.stream()
                                    .filter(name -> !name.equals(USUAL))
                                    .forEach(family::add));
        }
    }

    /** The chosen font, to be opened on any thread. That fails with an {@link IllegalArgumentException} for the user. */
    public Supplier<OutlineFont> chosen() {
        String name = family.getText();
        Path file = files.get(name);
        boolean heavy = bold.getSelection();
        return () -> {
            if (OutlineFont.families().isEmpty()) {
                throw new IllegalArgumentException(
                        "This Java cannot draw TrueType fonts: it lacks FreeType or fontconfig.");
            }
            try {
                return file == null ? OutlineFont.installed(name, heavy) : OutlineFont.read(file);
            } catch (IOException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        };
    }
}
