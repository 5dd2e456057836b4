package org.scanline.keymap.internal.convert;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scanline.formats.CodePage;
import org.scanline.formats.Prose;
import org.scanline.formats.Report;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.internal.Meaning;

/** Gathers what a conversion drops, with one line for each cause. */
public final class Losses {
    private static final int LISTED = 12;

    private final Map<String, Set<String>> itemsByCause = new LinkedHashMap<>();
    private final Set<String> limits = new HashSet<>();

    public void add(String what) {
        itemsOf(what);
    }

    public void add(String what, String item) {
        itemsOf(what).add(item);
    }

    /** Notes a loss with the topic {@link KeymapFormats#DRIVER_LIMIT}. */
    public void addBeyondDriver(String what, String item) {
        limits.add(what);
        add(what, item);
    }

    /** Notes a binding that the target cannot say. */
    public void addBinding(Meaning meaning, KeymapSystem target, Optional<CodePage> page) {
        if (meaning.is(Effect.CHARACTER)) {
            add("characters that " + page.map(CodePage::name).orElse(target.title()) + " lacks", meaning.label());
        } else if (!meaning.is(Effect.NONE)) {
            add("bindings that " + target.title() + " lacks", meaning.label());
        }
    }

    /** Notes a key that does something, but that the target has no number for. */
    public void addKey(Key key, Row row, KeymapSystem target) {
        if (row.cells().values().stream().anyMatch(meaning -> !meaning.is(Effect.NONE))) {
            add("keys that " + target.title() + " lacks", Chord.label(key));
        }
    }

    public void addKeyNumber(int number) {
        add("key numbers that no key of a PC keyboard has", Integer.toString(number));
    }

    public void tell(Report report) {
        itemsByCause.forEach((what, items) -> report.lose(
                items.isEmpty() ? what : what + ": " + Prose.firstOf(items, LISTED),
                limits.contains(what) ? KeymapFormats.DRIVER_LIMIT : ""));
    }

    private Set<String> itemsOf(String what) {
        return itemsByCause.computeIfAbsent(what, absent -> new LinkedHashSet<>());
    }
}
