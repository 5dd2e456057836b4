package org.scanline.palette.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IUndoContext;
import org.scanline.palette.Depth;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.Gesture;
import org.scanline.ui.Mark;
import org.scanline.ui.Subscription;
import org.scanline.ui.live.LiveConsole;

/**
 * The colours of the live console. Edits go to its palette file while that is open in an editor, and are otherwise a
 * trial. What programs have set is shown on top of either, and becomes part of the next edit.
 */
final class ConsolePalette implements PaletteModel {
    private final LiveConsole live = LiveConsole.get();
    private final Runnable listener;
    private final TrialPalette trial;
    private Hardware hardware = Hardware.of(live.console());
    private Map<Integer, Integer> changes = hardware.changes();
    private Optional<Document<Palette>> document = Optional.empty();
    private Subscription marks = () -> {};
    private List<?> state = List.of();

    /** The listener hears of findings, and of trials at once, before the console has taken them. */
    ConsolePalette(Runnable listener) {
        this.listener = listener;
        trial = new TrialPalette(live, listener);
        findDocument();
    }

    /** Reads the console's registers again, and tells whether more than the use of its colours has changed. */
    boolean follow() {
        hardware = Hardware.of(live.console());
        changes = hardware.changes();
        return followDocuments();
    }

    /** Tells whether anything that is shown has changed, which an edit of a font or a keymap never does. */
    boolean followDocuments() {
        List<?> before = state;
        findDocument();
        state = List.of(hardware.withoutUse(), live.paletteFile(), document, wanted());
        return !state.equals(before);
    }

    Hardware hardware() {
        return hardware;
    }

    IUndoContext undoContext() {
        return document.map(Document::undoContext).orElse(trial.undoContext());
    }

    /** Whether some of the colours are in no file and no editor. */
    boolean isUnsaved() {
        return !programsChanges().isEmpty()
                || document.isEmpty() && trial.value().isPresent();
    }

    /** Goes back to the colours of the console's file, or to the driver's. */
    void discard() {
        if (document.isEmpty()) {
            adoptChanges();
            trial.end("Discard Colours");
        }
        live.console().reloadPalette();
    }

    /** Ends the trial, whose colours are in a file now. */
    void saved() {
        trial.end("Save Colours");
    }

    void dispose() {
        marks.close();
        trial.dispose();
    }

    @Override
    public Palette palette() {
        if (hardware.isFixed()) {
            return Palette.of(colour -> hardware.rgb(colour.vga()));
        }
        Palette palette = wanted().orElse(Palette.VGA);
        for (Map.Entry<Integer, Integer> change : programsChanges().entrySet()) {
            palette = palette.withEntry(change.getKey(), change.getValue());
        }
        return palette;
    }

    @Override
    public int rgb(int entry) {
        Palette palette = palette();
        return entry < palette.size() && obstacle(entry).isEmpty() ? palette.entry(entry) : hardware.rgb(entry);
    }

    @Override
    public boolean hasEntry(int entry) {
        return entry < Math.max(TextColour.COUNT, hardware.dac().size());
    }

    @Override
    public Optional<String> obstacle(int entry) {
        if (hardware.isFixed()) {
            return Optional.of("This adapter's colours are fixed");
        }
        return entry < TextColour.COUNT || hardware.hasBiosLayout()
                ? Optional.empty()
                : Optional.of("This driver loads only 16 colours");
    }

    @Override
    public Depth depth() {
        return document.map(FilePalette::new).map(FilePalette::depth).orElse(hardware.depth());
    }

    @Override
    public Optional<Mark> mark(int entry) {
        return document.flatMap(own -> new FilePalette(own).mark(entry));
    }

    @Override
    public void edit(String label, UnaryOperator<Palette> change) {
        apply(change, (own, after) -> own.edit(label, before -> after), after -> trial.edit(label, after));
    }

    @Override
    public void adjust(String label, UnaryOperator<Palette> change) {
        apply(change, (own, after) -> own.adjust(label, before -> after), after -> trial.adjust(label, after));
    }

    @Override
    public Gesture<Palette> begin(String label) {
        adoptChanges();
        return document.map(own -> own.begin(label)).orElseGet(() -> trial.begin(label, palette()));
    }

    private void apply(
            UnaryOperator<Palette> change, BiConsumer<Document<Palette>, Palette> toFile, Consumer<Palette> toTrial) {
        Palette before = palette();
        Palette after = change.apply(before);
        adoptChanges();
        if (!after.equals(before)) {
            document.ifPresentOrElse(own -> toFile.accept(own, after), () -> toTrial.accept(after));
        }
    }

    /** Makes what programs have set a part of the file or the trial, so that an edit keeps it and Undo returns to it. */
    private void adoptChanges() {
        if (!programsChanges().isEmpty()) {
            Palette shown = palette();
            document.ifPresentOrElse(
                    own -> own.edit("Keep Console's Colours", before -> shown), () -> trial.adopt(shown));
        }
    }

    private void findDocument() {
        Optional<Document<Palette>> found =
                live.paletteFile().flatMap(Documents::at).flatMap(own -> own.as(Palette.class));
        if (!found.equals(document)) {
            document = found;
            marks.close();
            found.ifPresent(own -> marks = own.onMarks(listener));
        }
    }

    private Optional<Palette> wanted() {
        return document.map(Document::value).or(trial::value).or(hardware::loaded);
    }

    /** None while a newer palette is on its way to the console, where it will replace them. */
    private Map<Integer, Integer> programsChanges() {
        return wanted().equals(hardware.loaded()) ? changes : Map.of();
    }
}
