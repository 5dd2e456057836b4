package org.scanline.font;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.CodePage;
import org.scanline.formats.Limits;

/**
 * An immutable character-cell font: glyphs in numbered slots, and what is known about them.
 *
 * <p>A font either has a Unicode table, which means that some glyph names its characters, or is addressed by slot,
 * and then its {@link #codePage()} says what the slots mean. Copies share every glyph that they do not change. Edit
 * a font through its {@code with} methods rather than making a new one: they keep its {@link FileDetails}.
 */
public final class BitmapFont {
    /** The answer of a lookup that finds nothing. */
    public static final int NO_SLOT = -1;

    /** The greatest width and height of a cell. */
    public static final int MAX_CELL_SIZE = Limits.CELL_PIXELS;

    /** The greatest number of cells that a wide glyph spans. */
    public static final int MAX_CELLS = 4;

    private static final int UNSTATED = -1;

    private final Slots slots;
    private final Notes notes;
    private final @Nullable CodePage codePage;
    private final @Nullable FileDetails details;

    /** Built on first use, and shared by all copies that map the same characters to the same slots. */
    private final AtomicReference<@Nullable CharacterIndex> index;

    private record Slots(int width, int height, GlyphList glyphs, int mapped) {}

    private record Notes(
            String name, int baseline, int defaultSlot, Map<String, String> properties, List<String> comments) {}

    private BitmapFont(
            Slots slots,
            Notes notes,
            @Nullable CodePage codePage,
            @Nullable FileDetails details,
            AtomicReference<@Nullable CharacterIndex> index) {
        this.slots = slots;
        this.notes = notes;
        this.codePage = codePage;
        this.details = details;
        this.index = index;
    }

    /** A font of these glyphs, each {@code height} high and one to {@link #MAX_CELLS} times {@code width} wide. */
    public static BitmapFont of(int width, int height, List<Glyph> glyphs) {
        Notes none = new Notes("", UNSTATED, NO_SLOT, Map.of(), List.of());
        return new BitmapFont(checked(width, height, glyphs), none, null, null, new AtomicReference<>());
    }

    public static BitmapFont blank(int width, int height, int size) {
        return of(width, height, Collections.nCopies(size, Glyph.of(Bitmap.blank(width, height))));
    }

    /** The width of a cell in pixels. */
    public int width() {
        return slots.width;
    }

    public int height() {
        return slots.height;
    }

    /** The number of slots. */
    public int size() {
        return slots.glyphs.size();
    }

    public Glyph glyph(int slot) {
        return slots.glyphs.get(slot);
    }

    public List<Glyph> glyphs() {
        return slots.glyphs;
    }

    /** The number of cells that a glyph spans: 1, or more for a wide one. */
    public int cellsOf(int slot) {
        return glyph(slot).bitmap().width() / width();
    }

    /** Whether any glyph names the characters that it shows. */
    public boolean hasTable() {
        return slots.mapped > 0;
    }

    /** What the first 256 slots mean if there is no table. */
    public Optional<CodePage> codePage() {
        return Optional.ofNullable(codePage);
    }

    /** The characters that a slot shows, by the table or else by the code page. */
    public List<Integer> codePointsOf(int slot) {
        CodePage page = codePage;
        if (hasTable() || page == null || slot >= CodePage.SIZE) {
            return glyph(slot).codePoints();
        }
        int codePoint = page.picture(slot);
        return codePoint == CodePage.NONE ? List.of() : List.of(codePoint);
    }

    /** The first slot that shows a character, or {@link #NO_SLOT}. */
    public int slotOf(int codePoint) {
        return index().slotOf(codePoint);
    }

    /** The first slot that shows a sequence of characters, or {@link #NO_SLOT}. */
    public int slotOfSequence(String sequence) {
        return index().slotOf(sequence);
    }

    public Optional<Glyph> glyphFor(int codePoint) {
        int slot = slotOf(codePoint);
        return slot == NO_SLOT ? Optional.empty() : Optional.of(glyph(slot));
    }

    /** Every character that the font shows, once and in ascending order. */
    public IntStream codePoints() {
        return index().codePoints();
    }

    /** The name that the font gives itself; empty if it has none. */
    public String name() {
        return notes.name;
    }

    /** The number of rows above the baseline: as stated, or else three quarters of the cell. */
    public int baseline() {
        return hasBaseline() ? notes.baseline : height() - height() / 4;
    }

    /** Whether {@link #baseline()} was stated rather than estimated. */
    public boolean hasBaseline() {
        return notes.baseline != UNSTATED;
    }

    /** The slot that the font names for missing characters, or {@link #NO_SLOT}. */
    public int defaultSlot() {
        return notes.defaultSlot;
    }

    /** Free-form properties in the file's order, without those that the rest of this class expresses. */
    public Map<String, String> properties() {
        return notes.properties;
    }

    /** The comment lines about the font as a whole. */
    public List<String> comments() {
        return notes.comments;
    }

    /** For formats: the details of the given kind, if the font came from such a file. */
    public <T extends FileDetails> Optional<T> details(Class<T> kind) {
        return kind.isInstance(details) ? Optional.ofNullable(kind.cast(details)) : Optional.empty();
    }

    /** Replaces one glyph, at a cost that hardly grows with the font. */
    public BitmapFont with(int slot, Glyph glyph) {
        Glyph old = glyph(slot);
        if (old == glyph) {
            return this;
        }
        checkSize(width(), height(), glyph);
        int mapped = slots.mapped + (glyph.isMapped() ? 1 : 0) - (old.isMapped() ? 1 : 0);
        Slots changed = new Slots(width(), height(), slots.glyphs.with(slot, glyph), mapped);
        return new BitmapFont(changed, notes, codePage, details, mapAlike(old, glyph) ? index : noIndex());
    }

    public BitmapFont withBitmap(int slot, Bitmap bitmap) {
        return with(slot, glyph(slot).withBitmap(bitmap));
    }

    /** Replaces all glyphs: the way to insert, remove and reorder slots. The default glyph is followed as it moves. */
    public BitmapFont withGlyphs(List<Glyph> glyphs) {
        return withCell(width(), height(), glyphs);
    }

    /** Replaces the cell size and all glyphs. The baseline stays as far as it fits. */
    public BitmapFont withCell(int width, int height, List<Glyph> glyphs) {
        Slots changed = checked(width, height, glyphs);
        int baseline = Math.min(notes.baseline, height);
        Notes kept = new Notes(name(), baseline, defaultSlotAmong(changed.glyphs), properties(), comments());
        boolean sameMap = glyphs.size() == size()
                && IntStream.range(0, size()).allMatch(slot -> mapAlike(glyph(slot), changed.glyphs.get(slot)));
        return new BitmapFont(changed, kept, codePage, details, sameMap ? index : noIndex());
    }

    /** Writes the code page out as a table, unless there is one. Do this before editing any slot's characters. */
    public BitmapFont withTable() {
        if (hasTable() || codePage == null) {
            return this;
        }
        List<Glyph> glyphs = new ArrayList<>(size());
        for (int slot = 0; slot < size(); slot++) {
            glyphs.add(glyph(slot).withCodePoints(codePointsOf(slot)));
        }
        return withGlyphs(glyphs);
    }

    public BitmapFont withCodePage(@Nullable CodePage page) {
        return new BitmapFont(slots, notes, page, details, hasTable() ? index : noIndex());
    }

    public BitmapFont withName(String name) {
        return with(new Notes(name, notes.baseline, defaultSlot(), properties(), comments()));
    }

    /** States the number of rows above the baseline, from 0 to the height. */
    public BitmapFont withBaseline(int rows) {
        return with(new Notes(name(), Objects.checkIndex(rows, height() + 1), defaultSlot(), properties(), comments()));
    }

    public BitmapFont withDefaultSlot(int slot) {
        int checked = slot == NO_SLOT ? slot : Objects.checkIndex(slot, size());
        return with(new Notes(name(), notes.baseline, checked, properties(), comments()));
    }

    public BitmapFont withProperties(Map<String, String> properties) {
        Map<String, String> copy = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
        return with(new Notes(name(), notes.baseline, defaultSlot(), copy, comments()));
    }

    public BitmapFont withComments(List<String> comments) {
        return with(new Notes(name(), notes.baseline, defaultSlot(), properties(), List.copyOf(comments)));
    }

    public BitmapFont withDetails(FileDetails newDetails) {
        return new BitmapFont(slots, notes, codePage, newDetails, index);
    }

    private BitmapFont with(Notes changed) {
        return new BitmapFont(slots, changed, codePage, details, index);
    }

    private CharacterIndex index() {
        CharacterIndex built = index.get();
        if (built == null) {
            built = new CharacterIndex(this);
            index.set(built);
        }
        return built;
    }

    private static AtomicReference<@Nullable CharacterIndex> noIndex() {
        return new AtomicReference<>();
    }

    /** Where the default glyph has gone: it is known by its identity or its characters, else by its place. */
    private int defaultSlotAmong(List<Glyph> glyphs) {
        int old = defaultSlot();
        if (old == NO_SLOT || old < glyphs.size() && glyphs.get(old) == glyph(old)) {
            return old;
        }
        Glyph wanted = glyph(old);
        for (int slot = 0; slot < glyphs.size(); slot++) {
            if (glyphs.get(slot) == wanted || wanted.isMapped() && mapAlike(glyphs.get(slot), wanted)) {
                return slot;
            }
        }
        return glyphs.size() == size() ? old : NO_SLOT;
    }

    private static boolean mapAlike(Glyph one, Glyph other) {
        return one.codePoints().equals(other.codePoints()) && one.sequences().equals(other.sequences());
    }

    private static Slots checked(int width, int height, List<Glyph> glyphs) {
        if (width < 1 || height < 1 || width > MAX_CELL_SIZE || height > MAX_CELL_SIZE) {
            throw new IllegalArgumentException("a cell cannot be " + width + "x" + height);
        }
        int mapped = 0;
        for (Glyph glyph : glyphs) {
            checkSize(width, height, glyph);
            mapped += glyph.isMapped() ? 1 : 0;
        }
        return new Slots(width, height, GlyphList.copyOf(glyphs), mapped);
    }

    private static void checkSize(int width, int height, Glyph glyph) {
        Bitmap bitmap = glyph.bitmap();
        int cells = bitmap.width() / width;
        if (bitmap.height() != height || bitmap.width() % width != 0 || cells < 1 || cells > MAX_CELLS) {
            throw new IllegalArgumentException("a glyph of %dx%d does not fit cells of %dx%d"
                    .formatted(bitmap.width(), bitmap.height(), width, height));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitmapFont that
                && width() == that.width()
                && height() == that.height()
                && notes.equals(that.notes)
                && Objects.equals(codePage, that.codePage)
                && slots.glyphs.hasSameGlyphs(that.slots.glyphs);
    }

    /** Leaves the glyphs out, so that hashing a large font is cheap. */
    @Override
    public int hashCode() {
        return Objects.hash(width(), height(), size(), notes);
    }

    @Override
    public String toString() {
        return "%s %dx%d, %d glyphs"
                .formatted(name(), width(), height(), size())
                .strip();
    }
}
