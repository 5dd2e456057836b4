package org.scanline.keymap.ui.internal.editing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scanline.console.Console;
import org.scanline.formats.CodePage;
import org.scanline.formats.Options;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.ui.internal.board.Cap;
import org.scanline.keymap.ui.internal.board.Inscriptions;
import org.scanline.keymap.ui.internal.board.Legend;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;

/** Makes the key caps of a document: its legends, with the marks that the base layout, the font and the checks give. */
public final class Caps {
    private final Document<Keymap> document;
    private final Map<List<Object>, Keymap> bases = new HashMap<>();
    private Optional<Repertoire> repertoire = Optional.empty();
    private Keymap saved;

    Caps(Document<Keymap> document) {
        this.document = document;
        saved = document.value();
    }

    /** For the screen. */
    public Inscriptions marked(Layer layer) {
        Legends own = new Legends(document.value(), layer, this::isLacking);
        Legends base = new Legends(base(), layer, this::isLacking);
        return inscriptions(own, key -> {
            List<Legend> levels = own.of(key);
            return new Cap(
                    levels,
                    !levels.equals(base.of(key)),
                    findings(key).stream().map(Mark::severity).findFirst());
        });
    }

    /** For a picture, which shows the layout alone. */
    public Inscriptions unmarked(Layer layer) {
        Legends own = new Legends(document.value(), layer, codePoint -> false);
        return inscriptions(own, key -> new Cap(own.of(key), false, Optional.empty()));
    }

    /** What the checks say of a key, the gravest first. */
    public List<Mark> findings(Key key) {
        return document.marks().stream()
                .filter(mark -> mark.spots().contains(new Spot.OnKey(key)))
                .sorted(Comparator.comparing(Mark::severity))
                .toList();
    }

    /** Whether a character is one that the preview's console cannot show. */
    public boolean isLacking(int codePoint) {
        return Wording.isVisible(codePoint)
                && repertoire.filter(known -> known.lacks(codePoint)).isPresent();
    }

    void followDocument() {
        if (!document.isDirty()) {
            saved = document.value();
        }
    }

    /** Takes the console if it shows this keymap, and returns whether that may change any cap. */
    boolean follow(Console console) {
        boolean ours = Documents.active().equals(Optional.of(document))
                && console.setup().keymap().equals(Optional.of(document.value()));
        if (!ours || repertoire.filter(known -> known.isOf(console)).isPresent()) {
            return false;
        }
        repertoire = Optional.of(new Repertoire(console));
        return true;
    }

    private static Inscriptions inscriptions(Legends legends, Function<Key, Cap> caps) {
        return new Inscriptions(
                Stream.of(Key.values()).collect(Collectors.toMap(key -> key, caps)),
                legends.thirdLevel().name(),
                ViewSettings.base().map(BuiltInLayout::title).orElse("the saved file"));
    }

    /** A built-in layout is put into the keymap's own system and code page, so that only real differences remain. */
    private Keymap base() {
        KeymapSystem system = document.value().system();
        String charset = document.value().codePage().map(CodePage::name).orElse("utf-8");
        return ViewSettings.base()
                .map(layout -> bases.computeIfAbsent(
                        List.of(layout, system, charset),
                        absent -> layout.keymap(system, Options.NONE.with(Options.CHARSET, charset))))
                .orElse(saved);
    }
}
