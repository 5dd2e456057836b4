package org.scanline.terminal.ui.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FormAttachment;
import org.eclipse.swt.layout.FormData;
import org.eclipse.swt.layout.FormLayout;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Severity;
import org.scanline.ui.widgets.Banner;

/**
 * The preview's banner. It lies over the top of the screen, which would otherwise shrink and blur each time. A passing
 * notice covers a lasting problem for a while.
 */
final class Notices {
    private static final int SHOWN_MILLIS = 6000;

    private final Composite parent;
    private final Banner banner;
    private final Runnable expiry = this::dismiss;
    private Optional<String> problem = Optional.empty();
    private boolean covered;

    /** {@code stack} has a {@link FormLayout}. */
    Notices(Composite stack) {
        parent = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(parent);
        FormData acrossTop = new FormData();
        acrossTop.left = new FormAttachment(0);
        acrossTop.right = new FormAttachment(100);
        parent.setLayoutData(acrossTop);
        parent.moveAbove(null);
        banner = new Banner(parent);
    }

    void say(String message) {
        covered = true;
        banner.show(Severity.INFO, message);
        parent.requestLayout();
        parent.getDisplay().timerExec(SHOWN_MILLIS, expiry);
    }

    void sayUntilClosed(String message) {
        covered = true;
        banner.show(Severity.WARNING, message, new Banner.Answer("Close", expiry));
        parent.requestLayout();
        parent.getDisplay().timerExec(-1, expiry);
    }

    void setProblem(Optional<String> latest) {
        if (!latest.equals(problem)) {
            problem = latest;
            if (!covered || latest.isPresent()) {
                dismiss();
            }
        }
    }

    private void dismiss() {
        covered = false;
        if (!parent.isDisposed()) {
            problem.ifPresentOrElse(text -> banner.show(Severity.WARNING, text), banner::hide);
            parent.requestLayout();
        }
    }
}
