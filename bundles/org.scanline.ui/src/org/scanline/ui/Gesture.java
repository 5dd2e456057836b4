package org.scanline.ui;

import java.util.function.UnaryOperator;

/**
 * A drag: its steps show at once, and together they are one edit.
 *
 * @param <T> the document's value
 */
public interface Gesture<T> {

    /** Changes the document's present value. Does nothing once the gesture is over. */
    void step(UnaryOperator<T> change);

    /** Ends the gesture, and records it unless it changed nothing. */
    void finish();

    /** Ends the gesture and puts the value back. */
    void cancel();
}
