package org.scanline.check.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.design.Characters;
import org.scanline.formats.FormatException;
import org.scanline.formats.Source;
import org.scanline.ui.widgets.Controls;

/** Takes a text, typed or from files, whose characters the checks then look for in every font. */
final class TextDialog extends Dialog {
    private static final String TITLE = "Text to Show";

    private String text = Choices.text();

    TextDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.label(area, "Fonts are checked for the characters of this &text:");
        Text field = Controls.named(new Text(area, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER), "Text");
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 160).applyTo(field);
        field.setText(text);
        field.addModifyListener(event -> text = field.getText());
        Controls.leaveByTab(field);
        Controls.button(
                area,
                "&Add a Text File or Captured Output...",
                () -> Optional.ofNullable(new FileDialog(getShell()).open())
                        .ifPresent(file -> add(Path.of(file), field)));
        return area;
    }

    @Override
    protected void okPressed() {
        Choices.setText(text);
        super.okPressed();
    }

    /** A capture can be long and full of escape sequences, so each of its characters is added once. */
    private void add(Path file, Text field) {
        try {
            Characters.in(Characters.decode(Source.open(file).bytes())).stream()
                    .map(Character::toString)
                    .reduce(String::concat)
                    .ifPresent(characters -> field.append((text.isEmpty() ? "" : "\n") + characters));
        } catch (FormatException e) {
            MessageDialog.openError(getShell(), TITLE, e.getMessage());
        }
    }
}
