package org.scanline.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.SafeFiles;
import org.scanline.formats.Severity;
import org.scanline.ui.internal.Background;
import org.scanline.ui.internal.ChoiceBar;
import org.scanline.ui.internal.Messages;
import org.scanline.ui.internal.Stamp;
import org.scanline.ui.internal.StateFiles;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Banner.Answer;

/** Keeps a document and its file in step. Every reading is an undoable step, so none loses an edit. */
final class DocumentFile<T> {
    private final Document<T> document;
    private final Composite parent;
    private final Banner banner;
    private final ChoiceBar choices;

    /** The questions that went with each set of answers, which undo can bring back. */
    private final Map<Options, List<Choice>> asked = new HashMap<>();

    /** The file as the document last read or wrote it, and as the user was last told of it. */
    private Stamp known;

    private Stamp noticed;
    private boolean writing;

    DocumentFile(Composite parent, Document<T> document, Reading<T> reading) {
        this.document = document;
        this.parent = parent;
        this.banner = new Banner(parent);
        this.choices = new ChoiceBar(parent, this::choose);
        this.known = reading.stamp();
        this.noticed = known;
        asked.put(document.options(), reading.choices());
        choices.show(reading.choices());
        document.onChange(() -> choices.show(asked.getOrDefault(document.options(), List.of())));
    }

    boolean hasChangedOnDisk() {
        Stamp now = Stamp.of(document.path());
        return !now.equals(known) && !now.equals(Stamp.MISSING);
    }

    /** Reloads a changed file, or asks if there are edits. */
    void look() {
        Stamp now = Stamp.of(document.path());
        if (writing || parent.isDisposed() || now.equals(noticed)) {
            return;
        }
        noticed = now;
        if (now.equals(Stamp.MISSING)) {
            document.stored(document.storage(), null);
            banner.show(Severity.WARNING, "The file is gone from the disk. Save to keep it.");
        } else if (document.isDirty()) {
            banner.show(
                    Severity.WARNING,
                    "The file has changed on disk, and you have unsaved edits.",
                    new Answer("Reload", () -> reload("Reload")),
                    new Answer("Keep My Edits", () -> known = Stamp.of(document.path())));
        } else {
            reload("Reload");
        }
    }

    void reload(String label) {
        Path file = document.path();
        Options options = document.options();
        Background.run("Reading " + file.getFileName(), () -> {
            try {
                Reading<T> reading = Reading.of(file, document.formats(), Optional.empty(), options);
                return () -> take(label, reading);
            } catch (FormatException e) {
                return () -> complain("The file on disk cannot be read, so this is its last good version. ", e);
            }
        });
    }

    /** Writes encoded content. A file in another format is read back, to show what it really holds. */
    void write(Storage<T> where, Revision<T> revision, byte[] content) throws FormatException {
        boolean converted = where.format() != document.format();
        writing = true;
        try {
            known = Background.await(() -> {
                SafeFiles.write(where.path(), where.packing().pack(content));
                Editors.refresh(where.path());
                return Stamp.of(where.path());
            });
        } finally {
            writing = false;
        }
        noticed = known;
        banner.hide();
        document.stored(where, revision);
        if (converted) {
            Optional<Format<T>> format = Optional.of(where.format());
            take(
                    "Convert",
                    Background.await(() -> Reading.of(where.path(), document.formats(), format, revision.options())));
        }
        rememberChoices();
    }

    /** Follows a file that was renamed or moved in the workspace. */
    void movedTo(Path file) {
        Storage<T> old = document.storage();
        known = Stamp.of(file);
        noticed = known;
        document.stored(
                new Storage<>(file, old.format(), old.packing()), document.isDirty() ? null : document.revision());
        banner.hide();
        rememberChoices();
    }

    private void take(String label, Reading<T> reading) {
        if (!parent.isDisposed()) {
            known = reading.stamp();
            noticed = known;
            asked.put(reading.revision().options(), reading.choices());
            document.replace(label, reading.revision());
            document.stored(reading.storage(), reading.revision());
            banner.hide();
        }
    }

    /** Reads the same bytes with another answer: those of the file, or of the edits if there are any. */
    private void choose(Choice choice, String value) {
        document.settle();
        Storage<T> where = document.storage();
        Revision<T> before = document.revision();
        Options options = before.options().with(choice.key(), value);
        String label = "Change " + choice.label();
        try {
            if (document.isDirty()) {
                byte[] content = Background.await(() -> where.encode(before, where.newReport()));
                Loaded<T> loaded = Background.await(() -> where.decode(content, options));
                asked.put(options, where.format().choices(where.source(content, options)));
                document.replace(label, Revision.read(loaded.value(), options, loaded.warnings()));

            } else {
                take(
                        label,
                        Background.await(() ->
                                Reading.of(where.path(), document.formats(), Optional.of(where.format()), options)));
            }
            rememberChoices();
        } catch (FormatException e) {
            complain("The file cannot be read that way. ", e);
            choices.reset();
        }
    }

    private void rememberChoices() {
        if (!document.options().values().isEmpty()) {
            StateFiles.CHOICES.put(document.path(), document.options().values());
        }
    }

    private void complain(String what, FormatException cause) {
        if (!parent.isDisposed()) {
            banner.show(
                    Severity.ERROR,
                    what + Messages.of(cause.diagnostic(), document.path()),
                    new Answer("Close", () -> {}));
        }
    }
}
