package org.scanline.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.jdt.annotation.Nullable;
import org.scanline.formats.Diagnostic;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Text;
import org.scanline.ui.internal.Background;

/**
 * An open file: an immutable value with its undo history. Edits and notices happen on the UI thread; any thread may
 * read.
 *
 * @param <T> the kind of value
 */
public final class Document<T> {
    private final Formats<T> formats;
    private final Signal changed = new Signal();
    private final Signal marked = new Signal();
    private final UndoSteps<Revision<T>> steps = new UndoSteps<>(this::travelTo);
    private volatile Storage<T> storage;
    private volatile Revision<T> revision;
    private volatile @Nullable Revision<T> saved;
    private volatile List<Mark> marks = List.of();
    private @Nullable Drag drag;

    Document(Formats<T> formats, Storage<T> storage, Revision<T> revision) {
        this.formats = formats;
        this.storage = storage;
        this.revision = revision;
        this.saved = revision;
    }

    /** The value with all unsaved edits; while the source text has an error, the last good one. */
    public T value() {
        return revision.value();
    }

    /** This document, if its value is of the given kind. */
    @SuppressWarnings("unchecked")
    public <V> Optional<Document<V>> as(Class<V> kind) {
        return kind.isInstance(value()) ? Optional.of((Document<V>) this) : Optional.empty();
    }

    /** The file, as an absolute path. Save As changes it. */
    public Path path() {
        return storage.path();
    }

    public Formats<T> formats() {
        return formats;
    }

    public Format<T> format() {
        return storage.format();
    }

    /** The user's answers to what the file leaves open. */
    public Options options() {
        return revision.options();
    }

    /** What the reader said of the file or of the typed text: warnings, or the error that stopped it. */
    public List<Diagnostic> diagnostics() {
        return revision.diagnostics();
    }

    /** Why the typed source text cannot be read, while it cannot. */
    public Optional<Diagnostic> failure() {
        return revision.failure();
    }

    /** The value as a reader would give it if it were saved now. */
    public Loaded<T> loaded() {
        Revision<T> now = revision;
        List<Diagnostic> warnings = now.failure().isPresent() ? List.of() : now.diagnostics();
        return new Loaded<>(now.value(), format(), storage.packing(), warnings);
    }

    public boolean isDirty() {
        return revision != saved;
    }

    public IUndoContext undoContext() {
        return steps.context();
    }

    /** Makes one undoable edit; one that changes nothing is not recorded. */
    public void edit(String label, UnaryOperator<T> change) {
        edited(change).ifPresent(after -> replace(label, after));
    }

    /** As {@link #edit}, but a quick run of edits with one label is one step: for text fields and spinners. */
    public void adjust(String label, UnaryOperator<T> change) {
        edited(change).ifPresent(after -> extend(label, after));
    }

    /** Starts a drag. Any other edit finishes it. */
    public Gesture<T> begin(String label) {
        settle();
        Drag started = new Drag(label, revision);
        drag = started;
        return started;
    }

    /** Hears of every change of the value, the source text, the dirty state or the file. */
    public Subscription onChange(Runnable listener) {
        return changed.subscribe(listener);
    }

    /** The findings of the checks. */
    public List<Mark> marks() {
        return marks;
    }

    public void setMarks(List<Mark> found) {
        if (!found.equals(marks)) {
            marks = List.copyOf(found);
            marked.fire();
        }
    }

    public Subscription onMarks(Runnable listener) {
        return marked.subscribe(listener);
    }

    Storage<T> storage() {
        return storage;
    }

    Revision<T> revision() {
        return revision;
    }

    /** Takes typed source text at once, and its value when it has been read. */
    void type(Text text) {
        finishDrag();
        extend("Typing", revision.withText(new Revision.Typed(text, format())));
        readInBackground();
    }

    void replace(String label, Revision<T> after) {
        finishDrag();
        steps.add(label, revision, after);
        show(after);
    }

    /** Notes what the file holds now; {@code null} if it is none of the document's revisions. */
    void stored(Storage<T> where, @Nullable Revision<T> what) {
        storage = where;
        saved = what;
        steps.seal();
        changed.fire();
    }

    /** Ends a drag and reads typed text, so that the value is the one that the user sees. */
    void settle() {
        finishDrag();
        if (revision.isUnread()) {
            read(revision).run();
        }
    }

    void dispose() {
        steps.dispose();
    }

    private Optional<Revision<T>> edited(UnaryOperator<T> change) {
        settle();
        T after = change.apply(value());
        return Objects.equals(value(), after) ? Optional.empty() : Optional.of(revision.with(after));
    }

    private void extend(String label, Revision<T> after) {
        steps.extend(label, revision, after);
        show(after);
    }

    private void travelTo(Revision<T> state) {
        drag = null;
        show(state);
        readInBackground();
    }

    private void show(Revision<T> state) {
        revision = state;
        changed.fire();
    }

    private void finishDrag() {
        Optional.ofNullable(drag).ifPresent(Drag::finish);
    }

    private void readInBackground() {
        Revision<T> typed = revision;
        if (typed.isUnread()) {
            Background.run("Reading " + path().getFileName(), () -> typed == revision ? read(typed) : () -> {});
        }
    }

    /** Reads typed text on any thread, and returns what is left to do on the UI thread. */
    private Runnable read(Revision<T> typed) {
        Storage<T> where = storage;
        try {
            Loaded<T> loaded = where.decode(where.encode(typed, where.newReport()), typed.options());
            return () -> accept(typed, loaded.value(), loaded.warnings(), false);
        } catch (FormatException e) {
            return () -> accept(typed, typed.value(), List.of(e.diagnostic()), true);
        }
    }

    private void accept(Revision<T> typed, T value, List<Diagnostic> found, boolean failed) {
        if (typed.isUnread()) {
            typed.settle(value, found, failed);
            changed.fire();
        }
    }

    private final class Drag implements Gesture<T> {
        private final String label;
        private final Revision<T> before;

        Drag(String label, Revision<T> before) {
            this.label = label;
            this.before = before;
        }

        @Override
        public void step(UnaryOperator<T> change) {
            if (drag == this) {
                T after = change.apply(value());
                if (after != value()) {
                    show(revision.with(after));
                }
            }
        }

        @Override
        public void finish() {
            if (drag == this && !Objects.equals(value(), before.value())) {
                drag = null;
                steps.add(label, before, revision);
            }
            cancel();
        }

        @Override
        public void cancel() {
            if (drag == this) {
                drag = null;
                show(before);
            }
        }
    }
}
