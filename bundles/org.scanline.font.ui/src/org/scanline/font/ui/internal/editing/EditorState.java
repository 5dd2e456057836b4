package org.scanline.font.ui.internal.editing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.Coverage;
import org.scanline.font.edit.Face;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.edit.Glyphs;
import org.scanline.font.edit.Slots;
import org.scanline.ui.Document;
import org.scanline.ui.Gesture;

/** All that one editor's controls show and change. It lives as long as its document, and so do its listeners. */
public final class EditorState {
    /** With more glyphs selected, a drag shows in the lead alone until it ends, and an edit runs as a job. */
    private static final int MANY = 1024;

    /** What listeners hear of. */
    public enum Change {
        FONT,
        SELECTION,
        PEN,
        VIEW,
        FINDINGS
    }

    private final Document<BitmapFont> document;
    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private final Set<Aid> aids = EnumSet.allOf(Aid.class);
    private final Selection selection;
    private final Pen pen = new Pen(this, () -> fire(Change.PEN));
    private BitmapFont value;
    private BitmapFont font;
    private BitmapFont saved;
    private Findings findings;
    private Face face = Face.REGULAR;
    private @Nullable Onion onion;
    private @Nullable Gesture<BitmapFont> gesture;
    private boolean editing;

    public EditorState(Document<BitmapFont> document) {
        this.document = document;
        value = document.value();
        font = Coverage.withKnownCharacters(value);
        saved = font;
        findings = new Findings(document.marks());
        selection = new Selection(font, this::selectionChanged);
        aids.removeIf(aid -> !Settings.shows(aid));
        document.onChange(this::follow);
        document.onMarks(() -> {
            findings = new Findings(document.marks());
            fire(Change.FINDINGS);
        });
    }

    public void onChange(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public Document<BitmapFont> document() {
        return document;
    }

    /** The document's font. One that says nothing of its characters is taken for code page 437, as on a PC. */
    public BitmapFont font() {
        return font;
    }

    /** The font as it was last read or saved. */
    public BitmapFont saved() {
        return saved;
    }

    /** A slot's glyph as it was last saved. Slots may have moved since, so it is looked for by its character too. */
    public Optional<Glyph> savedGlyph(int slot) {
        List<Integer> characters = font.glyph(slot).codePoints();
        boolean inPlace = slot < saved.size() && saved.glyph(slot).codePoints().equals(characters);
        if (inPlace || characters.isEmpty()) {
            return slot < saved.size() ? Optional.of(saved.glyph(slot)) : Optional.empty();
        }
        return saved.glyphFor(characters.get(0));
    }

    /** Whether a slot's picture is not the saved one. */
    public boolean isChanged(int slot) {
        if (slot == BitmapFont.NO_SLOT || font == saved) {
            return false;
        }
        Bitmap picture = pictureIn(slot);
        return savedGlyph(slot).map(old -> !face.of(old).equals(picture)).orElse(!picture.isBlank());
    }

    public Selection selection() {
        return selection;
    }

    public Pen pen() {
        return pen;
    }

    public Findings findings() {
        return findings;
    }

    public int leadSlot() {
        return selection.lead().slotIn(font);
    }

    /** The picture in the pixel grid. */
    public Bitmap picture() {
        return pictureIn(leadSlot());
    }

    /** A slot's picture with its ninth column, if that is shown; an empty cell for {@link BitmapFont#NO_SLOT}. */
    public Bitmap asShown(int slot) {
        return shows(Aid.NINTH_COLUMN) && Vga.canShow(font) ? Vga.widen(pictureIn(slot), slot) : pictureIn(slot);
    }

    public Face face() {
        return face;
    }

    public void setFace(Face newFace) {
        face = newFace;
        fire(Change.VIEW);
    }

    public boolean shows(Aid aid) {
        return aids.contains(aid);
    }

    public void toggle(Aid aid) {
        if (!aids.remove(aid)) {
            aids.add(aid);
        }
        Settings.setShown(aid, shows(aid));
        fire(Change.VIEW);
    }

    public boolean hasOnion() {
        return onion != null;
    }

    public Optional<Bitmap> onionPicture() {
        Onion shown = onion;
        return shown == null ? Optional.empty() : shown.under(font, selection.lead());
    }

    public void setOnion(@Nullable Onion newOnion) {
        onion = newOnion;
        fire(Change.VIEW);
    }

    /** Makes one undo step. The change may run on another thread, so it must not touch this state. */
    public void edit(String label, UnaryOperator<BitmapFont> change) {
        pen.release();
        BitmapFont before = font;
        BitmapFont after = before.size() > MANY && selection.count() > MANY
                ? Work.await(label, () -> change.apply(before))
                : change.apply(before);
        byThisEditor(() -> document.edit(label, old -> forDocument(after)));
    }

    /** Changes the picture of every selected glyph, as one undo step. */
    public void redraw(String label, UnaryOperator<Bitmap> change) {
        edit(label, redrawing(selection.cells(), change));
    }

    /** Shows a step of a drag, which starts again from {@code before} each time. */
    void gesture(String label, BitmapFont before, UnaryOperator<Bitmap> change, boolean last) {
        List<GlyphRef> cells = last || selection.count() <= MANY ? selection.cells() : List.of(selection.lead());
        BitmapFont after = redrawing(cells, change).apply(before);
        Gesture<BitmapFont> known = gesture;
        Gesture<BitmapFont> current = known != null ? known : document.begin(label);
        gesture = current;
        byThisEditor(() -> current.step(old -> forDocument(after)));
    }

    void endGesture() {
        closeGesture(Gesture::finish);
    }

    void cancelGesture() {
        closeGesture(Gesture::cancel);
    }

    private void closeGesture(Consumer<Gesture<BitmapFont>> how) {
        Gesture<BitmapFont> current = gesture;
        gesture = null;
        if (current != null) {
            byThisEditor(() -> how.accept(current));
        }
    }

    /** Ink on the empty cell of a character that the font lacks adds the glyph. */
    private UnaryOperator<BitmapFont> redrawing(List<GlyphRef> cells, UnaryOperator<Bitmap> change) {
        GlyphRef lead = selection.lead();
        Face edited = face;
        return before -> {
            boolean adds = !lead.isIn(before)
                    && !change.apply(Bitmap.blank(before.width(), before.height()))
                            .isBlank();
            BitmapFont ready = adds ? Slots.provide(before, List.of(lead)) : before;
            return Glyphs.redraw(ready, Glyphs.slotsOf(ready, cells), edited, change);
        };
    }

    /** Keeps the assumed code page out of the document. */
    private BitmapFont forDocument(BitmapFont edited) {
        if (edited == font) {
            return value;
        }
        boolean assumed = font != value && edited.codePage().equals(font.codePage());
        return assumed ? edited.withCodePage(null) : edited;
    }

    private void byThisEditor(Runnable change) {
        editing = true;
        try {
            change.run();
        } finally {
            editing = false;
        }
    }

    private void follow() {
        if (document.value() != value) {
            BitmapFont before = font;
            value = document.value();
            font = Coverage.withKnownCharacters(value);
            boolean reordered = selection.follow(font);
            fire(Change.FONT);
            if (reordered) {
                fire(Change.SELECTION);
            }
            if (!editing) {
                gesture = null;
                pen.drop();
                revealChange(before);
            }
        }
        if (!document.isDirty() && saved != font) {
            saved = font;
            fire(Change.VIEW);
        }
    }

    /** An undo that changes glyphs out of sight would look as if it had done nothing. */
    private void revealChange(BitmapFont before) {
        if (before.size() == font.size() && selection.slots().stream().allMatch(slot -> isUnchanged(before, slot))) {
            IntStream.range(0, font.size())
                    .filter(slot -> !isUnchanged(before, slot))
                    .findFirst()
                    .ifPresent(slot -> selection.select(GlyphRef.slot(slot)));
        }
    }

    private boolean isUnchanged(BitmapFont before, int slot) {
        return before.glyph(slot).equals(font.glyph(slot));
    }

    private Bitmap pictureIn(int slot) {
        return slot == BitmapFont.NO_SLOT ? Bitmap.blank(font.width(), font.height()) : face.of(font.glyph(slot));
    }

    private void selectionChanged() {
        endGesture();
        pen.drop();
        fire(Change.SELECTION);
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
