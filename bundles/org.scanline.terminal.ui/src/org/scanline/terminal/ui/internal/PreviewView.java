package org.scanline.terminal.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The Console Preview: the live console's screen, with a shell or a scene on it. */
public final class PreviewView extends ViewPart {
    static final String ID = "org.scanline.terminal.ui.preview";

    private Optional<Preview> preview = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        preview = Optional.of(new Preview(parent, getViewSite()));
    }

    Optional<Preview> preview() {
        return preview;
    }

    @Override
    public void setFocus() {
        preview.ifPresent(Preview::setFocus);
    }
}
