package org.scanline.keymap.ui.internal.tables;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;

/** One of the tables that a keymap has besides its keys. A rule is the texts of its fields, the last being its result. */
public interface Rules {
    /** A rule as it is listed, and as its fields hold it. */
    record Row(List<String> cells, List<String> fields) {}

    /**
     * A field of a rule.
     *
     * @param choices what it offers, if it is {@link Kind#CHOICE}
     */
    record Field(String label, Kind kind, Function<Keymap, List<String>> choices) {
        /** What it takes. */
        enum Kind {
            CHOICE,
            CHARACTER,
            STRING
        }

        static Field of(String label, Kind kind) {
            return new Field(label, kind, keymap -> List.of());
        }
    }

    /** A button that edits the keymap by the fields. */
    record Command(String label, BiFunction<Keymap, List<String>, Keymap> change) {}

    String title();

    KeymapSystem.Table table();

    List<Field> fields();

    /** The heading of the column after the fields' own, which helps to read a rule. */
    String remarkHeading();

    List<Row> rows(Keymap keymap);

    /** The first is the one that Enter runs. */
    List<Command> commands();

    /** A line above the table. */
    String hint(Keymap keymap);
}
