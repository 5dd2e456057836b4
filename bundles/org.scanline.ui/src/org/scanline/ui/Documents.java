package org.scanline.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The open documents. The live console and the checks follow them, so an editor only edits its own. */
public final class Documents {
    /** The one that was in front last comes first. */
    private static final List<Document<?>> OPEN = new CopyOnWriteArrayList<>();

    private static final Signal CHANGED = new Signal();

    private Documents() {}

    /** All of them, the one that was in front last first. */
    public static List<Document<?>> all() {
        return List.copyOf(OPEN);
    }

    /** The one that was in front last. A text editor or an error page in front of it changes nothing. */
    public static Optional<Document<?>> active() {
        return OPEN.stream().findFirst();
    }

    public static Optional<Document<?>> at(Path file) {
        Path wanted = file.toAbsolutePath().normalize();
        return OPEN.stream().filter(document -> document.path().equals(wanted)).findFirst();
    }

    /** Hears, on the UI thread, when any document opens, closes, comes to the front or changes. */
    public static Subscription onChange(Runnable listener) {
        return CHANGED.subscribe(listener);
    }

    static Subscription open(Document<?> document) {
        OPEN.add(document);
        Subscription relay = document.onChange(CHANGED::fire);
        CHANGED.fire();
        return () -> {
            relay.close();
            OPEN.remove(document);
            CHANGED.fire();
        };
    }

    static void activate(Document<?> document) {
        if (OPEN.indexOf(document) > 0) {
            // In this order, another thread never misses the document.
            OPEN.add(0, document);
            OPEN.remove(OPEN.lastIndexOf(document));
            CHANGED.fire();
        }
    }
}
