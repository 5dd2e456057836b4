package org.scanline.deploy.transfer.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a system says the values of a configuration's keys. Export reads the table one way, and import the other. */
public final class Phrases {
    public static final Phrases NONE = new Phrases(List.of());

    /** Stands in a phrase for the value. */
    private static final String ANY = "{}";

    private record Phrase(String key, String value, String text) {}

    private final List<Phrase> all;

    private Phrases(List<Phrase> all) {
        this.all = all;
    }

    /** Adds the phrase for one value. Of several for the same value, the first is written and all are read. */
    public Phrases with(String key, String value, String text) {
        return new Phrases(Stream.concat(all.stream(), Stream.of(new Phrase(key, value, text)))
                .toList());
    }

    /** Adds a phrase that is this prefix and then the value, for the values that have none of their own. */
    public Phrases with(String key, String prefix) {
        return with(key, ANY, prefix);
    }

    /** The phrases for the keys that the user has set. */
    public List<String> write(Shipment shipment) {
        Map<String, String> said = new LinkedHashMap<>();
        for (Phrase phrase : all) {
            String value = shipment.configuration().get(phrase.key());
            boolean any = phrase.value().equals(ANY);
            if (shipment.configuration().isSet(phrase.key())
                    && !value.isEmpty()
                    && (any || phrase.value().equals(value))) {
                shipment.take(phrase.key());
                said.putIfAbsent(phrase.key(), any ? phrase.text() + value : phrase.text());
            }
        }
        return List.copyOf(said.values());
    }

    /** Sets the key that a statement speaks of, and tells whether there is one. */
    public boolean read(Statement statement, Draft draft) {
        String text = statement.isAssignment()
                ? statement.words().get(0)
                : (statement.name() + " " + String.join(" ", statement.arguments())).strip();
        for (Phrase phrase : all) {
            boolean any = phrase.value().equals(ANY);
            if (any ? text.startsWith(phrase.text()) : text.equalsIgnoreCase(phrase.text())) {
                draft.set(
                        statement,
                        phrase.key(),
                        any ? text.substring(phrase.text().length()) : phrase.value());
                return true;
            }
        }
        return false;
    }
}
