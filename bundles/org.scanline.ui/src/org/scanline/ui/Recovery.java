package org.scanline.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Report;
import org.scanline.formats.Text;
import org.scanline.ui.internal.Background;
import org.scanline.ui.internal.StateFiles;

/** Keeps a copy of a document's unsaved edits in the workspace, from which they come back after a crash. */
final class Recovery<T> {
    private static final int DELAY_MILLIS = 1500;
    private static final String FORMAT = "format";
    private static final String CONTENT = "content";

    private final Document<T> document;
    private final Job copier = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> copy());
    private final Map<String, String> found;
    private Optional<Path> copied = Optional.empty();
    private boolean closed;

    /** Takes what {@link #leftFor} gave. */
    Recovery(Document<T> document, Map<String, String> found) {
        this.document = document;
        this.found = found;
        copier.setPriority(Job.DECORATE);
        document.onChange(() -> copier.schedule(document.isDirty() ? DELAY_MILLIS : 0));
    }

    /** The copy that an earlier run left behind; empty if there is none. */
    static Map<String, String> leftFor(Path file) {
        return StateFiles.UNSAVED.get(file);
    }

    boolean hasEdits() {
        return found.containsKey(CONTENT);
    }

    /** Brings the edits back as one undoable step. */
    void restore() {
        byte[] content = Base64.getDecoder().decode(found.getOrDefault(CONTENT, ""));
        Format<T> format =
                document.formats().byId(found.getOrDefault(FORMAT, "")).orElse(document.format());
        try {
            T value = Background.await(() -> in(format).decode(content, document.options()))
                    .value();
            document.replace("Restore Unsaved Edits", document.revision().with(value));
        } catch (FormatException typedWithErrors) {
            document.type(Text.decode(content));
        }
    }

    void discard() {
        StateFiles.UNSAVED.remove(document.path());
        copier.schedule();
    }

    /** The editor closed in good order, so the user has saved the edits or given them up. */
    synchronized void close() {
        closed = true;
        copier.cancel();
        keep(Map.of());
    }

    private void copy() {
        Map<String, String> copy = document.isDirty() ? encode(document.revision()) : Map.of();
        synchronized (this) {
            if (!closed) {
                keep(copy);
            }
        }
    }

    private void keep(Map<String, String> copy) {
        Path file = document.path();
        copied.filter(old -> copy.isEmpty() || !old.equals(file)).ifPresent(StateFiles.UNSAVED::remove);
        copied = copy.isEmpty() ? Optional.empty() : Optional.of(file);
        if (!copy.isEmpty()) {
            StateFiles.UNSAVED.put(file, copy);
        }
    }

    /** In the file's own format if that holds everything, else in the one that loses least. */
    private Map<String, String> encode(Revision<T> revision) {
        List<Format<T>> candidates = new ArrayList<>(List.of(document.format()));
        candidates.addAll(document.formats().all());
        candidates.removeIf(format -> !format.canRead() || !format.canWrite());
        Map<String, String> best = Map.of();
        int fewestLosses = Integer.MAX_VALUE;
        for (int next = 0; next < candidates.size() && fewestLosses > 0; next++) {
            Storage<T> storage = in(candidates.get(next));
            Report report = storage.newReport();
            try {
                String content = Base64.getEncoder().encodeToString(storage.encode(revision, report));
                if (report.losses().size() < fewestLosses) {
                    fewestLosses = report.losses().size();
                    best = Map.of(FORMAT, storage.format().id(), CONTENT, content);
                }
            } catch (FormatException cannotHoldIt) {
                continue;
            }
        }
        return best;
    }

    private Storage<T> in(Format<T> format) {
        return new Storage<>(document.path(), format, document.storage().packing());
    }
}
