package org.scanline.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Content that takes the width it is given, wraps its text to that, and scrolls up and down. */
public final class Scroller {
    private final ScrolledComposite frame;
    private final Composite content;

    public Scroller(Composite parent) {
        frame = new ScrolledComposite(parent, SWT.V_SCROLL);
        content = new Composite(frame, SWT.NONE);
        frame.setContent(content);
        frame.setExpandHorizontal(true);
        frame.setExpandVertical(true);
        frame.setShowFocusedControl(true);
        frame.addListener(SWT.Resize, event -> reflow());
    }

    public Control control() {
        return frame;
    }

    public Composite content() {
        return content;
    }

    /** To be called when the content has changed. */
    public void reflow() {
        content.layout(true, true);
        frame.setMinHeight(content.computeSize(frame.getClientArea().width, SWT.DEFAULT).y);
    }

    public void reveal(Control control) {
        frame.showControl(control);
    }

    /** Makes the wheel scroll the content while it is over a drop-down list, whose value it would otherwise change. */
    public void takeWheelFrom(Control control) {
        control.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            frame.setOrigin(0, frame.getOrigin().y - event.count * control.getSize().y / 2);
        });
    }
}
