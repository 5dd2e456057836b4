package org.scanline.deploy.check;

import java.util.function.UnaryOperator;

/**
 * A safe change to the value of a finding's file.
 *
 * @param <T> the kind of value
 * @param label what it does, as a command: "Clear slot 0x20"
 */
public record Fix<T>(String label, Class<T> kind, UnaryOperator<T> change) {
    /** The changed value; a value of another kind is returned as it is. */
    @SuppressWarnings("unchecked")
    public <V> V applyTo(V value) {
        return kind.isInstance(value) ? (V) change.apply(kind.cast(value)) : value;
    }
}
