package org.scanline.ui;

import org.eclipse.swt.widgets.Widget;

/** A listener's place in a {@link Signal}. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
    @Override
    void close();

    default void endWith(Widget owner) {
        owner.addDisposeListener(event -> close());
    }
}
