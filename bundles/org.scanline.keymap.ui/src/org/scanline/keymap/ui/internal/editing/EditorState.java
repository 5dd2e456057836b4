package org.scanline.keymap.ui.internal.editing;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.scanline.formats.Severity;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.RefusedEdit;
import org.scanline.keymap.ui.internal.board.KeyboardShape;
import org.scanline.ui.Document;
import org.scanline.ui.Signal;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Banner;

/** What the pages of one editor share: the document, the chosen key and the layer that is shown. */
public final class EditorState {
    private final Document<Keymap> document;
    private final Banner refusal;
    private final Caps caps;
    private final Signal changed = new Signal();
    private Key key = Key.A;
    private Layer layer = Layer.PLAIN;

    /** Follows the document for as long as {@code owner} lives, and tells in a banner why an edit was refused. */
    public EditorState(Document<Keymap> document, Widget owner, Banner refusal) {
        this.document = document;
        this.refusal = refusal;
        caps = new Caps(document);
        document.onChange(this::documentChanged).endWith(owner);
        document.onMarks(changed::fire).endWith(owner);
        ViewSettings.onChange(changed::fire).endWith(owner);
        LiveConsole.get().onChange(this::consoleChanged).endWith(owner);
    }

    public Document<Keymap> document() {
        return document;
    }

    public Keymap keymap() {
        return document.value();
    }

    /** Whether the file is text, with lines to show. */
    public boolean hasSource() {
        return document.format() != KeymapFormats.BKEYMAP;
    }

    public Caps caps() {
        return caps;
    }

    public Key key() {
        return key;
    }

    public Layer layer() {
        return layer;
    }

    /** The chosen key's column in the layer that is shown. */
    public Column column() {
        return layer.columnOf(keymap(), key);
    }

    public Binding binding() {
        return keymap().binding(key, column());
    }

    /** The shape that the user likes, unless only another has the chosen key. */
    public KeyboardShape shape() {
        return Stream.concat(Stream.of(ViewSettings.shape()), Stream.of(KeyboardShape.values()))
                .filter(shape -> shape.placeOf(key).isPresent())
                .findFirst()
                .orElse(ViewSettings.shape());
    }

    public void choose(Key chosen) {
        choose(chosen, layer);
    }

    public void choose(Chord chord) {
        choose(chord.key(), new Layer(chord.column().modifiers()));
    }

    public void choose(Key chosen, Layer shown) {
        if (chosen != key || !shown.equals(layer)) {
            key = chosen;
            layer = shown;
            refusal.hide();
            changed.fire();
        }
    }

    /** Makes one undoable edit, or tells the user why the keymap cannot take it. Returns whether it could. */
    public boolean edit(String label, UnaryOperator<Keymap> change) {
        try {
            document.edit(label, keymap -> {
                // The edit would start from the last good keymap, and drop what was typed since.
                if (document.diagnostics().stream().anyMatch(found -> found.severity() == Severity.ERROR)) {
                    throw new RefusedEdit("the source has an error; correct it or undo it first");
                }
                return change.apply(keymap);
            });
            refusal.hide();
            return true;
        } catch (RefusedEdit e) {
            refusal.show(Severity.ERROR, "Not changed: " + e.getMessage());
            return false;
        }
    }

    /** As {@link #edit}, for a wish that may be fulfilled already: the user hears if it is. */
    public void fulfil(String label, UnaryOperator<Keymap> change) {
        Keymap before = keymap();
        if (edit(label, change) && before.equals(keymap())) {
            refusal.show(Severity.INFO, label + ": there is nothing to change.");
        }
    }

    /** Takes away what was said of the last edit. */
    public void dismissRefusal() {
        refusal.hide();
    }

    /** Keeps a page up to date while it shows. A hidden one catches up when it is shown. */
    public void follow(Control page, Runnable refresh) {
        changed.subscribe(() -> {
                    if (page.getVisible()) {
                        refresh.run();
                    }
                })
                .endWith(page);
        page.addListener(SWT.Show, event -> refresh.run());
        page.addListener(SWT.Hide, event -> dismissRefusal());
    }

    private void documentChanged() {
        caps.followDocument();
        // The modifiers of another system or variant may have no switch here to turn them off with.
        if (!Layer.switchesOf(keymap()).containsAll(layer.modifiers())) {
            layer = Layer.PLAIN;
        }
        refusal.hide();
        changed.fire();
    }

    private void consoleChanged() {
        if (caps.follow(LiveConsole.get().console())) {
            changed.fire();
        }
    }
}
