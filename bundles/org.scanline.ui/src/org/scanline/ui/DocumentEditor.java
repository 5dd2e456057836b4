package org.scanline.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.scanline.formats.Choice;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Options;
import org.scanline.ui.internal.Background;
import org.scanline.ui.internal.ChoiceBar;
import org.scanline.ui.internal.ErrorPage;
import org.scanline.ui.internal.FileWatch;
import org.scanline.ui.internal.PartEvents;
import org.scanline.ui.internal.StateFiles;
import org.scanline.ui.widgets.Controls;

/**
 * The base of every editor. It reads, saves, reverts, undoes and recovers; a subclass shows and edits the document.
 *
 * @param <T> the kind of value
 */
public abstract class DocumentEditor<T> extends EditorPart {
    private final Formats<T> formats;
    private final List<Consumer<Document<T>>> waiting = new ArrayList<>();
    private Path path = Path.of("");
    private Subscription watching = () -> {};
    private Optional<Composite> frame = Optional.empty();
    private Optional<Editing<T>> editing = Optional.empty();
    private boolean shownDirty;

    protected DocumentEditor(Formats<T> formats) {
        this.formats = formats;
    }

    /** Fills the editor, once the file has been read. The parent has a {@link FillLayout}. */
    protected abstract void createContent(Composite parent, Document<T> document);

    /** Gives the focus to the control that the user works in. Called after {@link #createContent} only. */
    protected abstract void focusContent();

    /** Selects a part of the document. Called after {@link #createContent} only. */
    protected abstract void reveal(Spot spot);

    /** The value that Save As writes: the place to keep what else an existing file holds. */
    protected T forSavingInto(T value, Format<T> format, Path target) throws FormatException {
        return value;
    }

    /** Empty while the file is being read, and if it cannot be. */
    public final Optional<Document<T>> document() {
        return editing.map(Editing::document);
    }

    /** Selects a part of the document, now or once it has been read. */
    public final void goTo(Spot spot) {
        whenRead(document -> reveal(spot));
    }

    /** Acts on the document, now or once it has been read. */
    public final void whenRead(Consumer<Document<T>> action) {
        document().ifPresentOrElse(action, () -> waiting.add(action));
    }

    /** Puts a message into the window's status line. */
    public final void showStatus(String message) {
        getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    }

    @Override
    @NonNullByDefault({})
    public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
        path = Editors.pathOf(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file on this machine"));
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        frame = Optional.of(root);
        PartEvents.onFront(this, this::cameToFront).endWith(root);
        PartEvents.onResource(this, this::moved, this::deleted).endWith(root);
        watching = FileWatch.start(path, this::lookAtFile);
        root.addDisposeListener(event -> {
            watching.close();
            editing.ifPresent(Editing::close);
            frame = Optional.empty();
        });
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(Controls.label(root, "Reading..."));
        load();
    }

    @Override
    public final void setFocus() {
        if (editing.isPresent()) {
            focusContent();
        } else {
            frame.ifPresent(Composite::setFocus);
        }
    }

    @Override
    public final boolean isDirty() {
        return document().filter(Document::isDirty).isPresent();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return editing.isPresent();
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        if (editing.isPresent() && !editing.get().saving().save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public final void doSaveAs() {
        editing.ifPresent(open -> open.saving().saveAs());
    }

    private void load() {
        load(Optional.empty());
    }

    private void load(Optional<Options> answers) {
        Path file = path;
        Background.run("Reading " + file.getFileName(), () -> {
            try {
                Reading<T> reading = answers.isPresent() ? read(file, answers.get()) : read(file);
                Map<String, String> unsaved = Recovery.leftFor(file);
                return () -> replaceContent(root -> edit(root, reading, unsaved));
            } catch (FormatException e) {
                Options tried = answers.orElse(Options.NONE);
                List<Choice> choices = Reading.choicesOf(file, formats, tried);
                return () -> replaceContent(root -> refuse(root, e, choices, tried));
            }
        });
    }

    /** A wrong guess may be all that keeps the file from being read, so the guesses are offered above the error. */
    private void refuse(Composite root, FormatException cause, List<Choice> choices, Options tried) {
        ChoiceBar bar = new ChoiceBar(root, (choice, value) -> load(Optional.of(tried.with(choice.key(), value))));
        bar.show(choices);
        bar.unfold();
        ErrorPage.create(root, this, path, cause.diagnostic(), this::load);
    }

    private Reading<T> read(Path file, Options answers) throws FormatException {
        Reading<T> reading = Reading.of(file, formats, Optional.empty(), answers);
        StateFiles.CHOICES.put(file, answers.values());
        return reading;
    }

    /** Answers that were given for an earlier version of the file may not suit this one. */
    private Reading<T> read(Path file) throws FormatException {
        Options remembered = new Options(StateFiles.CHOICES.get(file));
        try {
            return Reading.of(file, formats, Optional.empty(), remembered);
        } catch (FormatException e) {
            if (remembered.values().isEmpty()) {
                throw e;
            }
            return Reading.of(file, formats, Optional.empty(), Options.NONE);
        }
    }

    private void replaceContent(Consumer<Composite> filler) {
        if (frame.isEmpty() || editing.isPresent()) {
            return;
        }
        Composite root = frame.get();
        List.of(root.getChildren()).forEach(Control::dispose);
        filler.accept(root);
        root.layout(true, true);
        if (getSite().getPage().getActiveEditor() == this) {
            editing.ifPresent(Editing::comeToFront);
        }
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
        document().ifPresent(document -> waiting.forEach(action -> action.accept(document)));
        waiting.clear();
    }

    private void edit(Composite root, Reading<T> reading, Map<String, String> unsaved) {
        Document<T> document = new Document<>(formats, reading.storage(), reading.revision());
        editing = Optional.of(new Editing<>(this, root, document, reading, unsaved));
        Composite content = new Composite(root, SWT.NONE);
        content.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        createContent(content, document);
        document.onChange(() -> follow(document));
        firePropertyChange(PROP_DIRTY);
    }

    private void follow(Document<T> document) {
        follow(document.path());
        if (shownDirty != document.isDirty()) {
            shownDirty = document.isDirty();
            firePropertyChange(PROP_DIRTY);
        }
    }

    private void follow(Path file) {
        if (!file.equals(path)) {
            path = file;
            setPartName(String.valueOf(file.getFileName()));
            setInputWithNotify(Editors.inputOf(file));
            watching.close();
            watching = FileWatch.start(file, this::lookAtFile);
        }
    }

    private void cameToFront() {
        editing.ifPresent(open -> {
            open.comeToFront();
            open.file().look();
        });
    }

    private void lookAtFile() {
        editing.ifPresentOrElse(open -> open.file().look(), this::load);
    }

    private void moved(Path file) {
        if (frame.isPresent()) {
            editing.ifPresentOrElse(open -> open.file().movedTo(file), () -> follow(file));
        }
    }

    private void deleted() {
        if (frame.isPresent() && !isDirty()) {
            getSite().getPage().closeEditor(this, false);
        }
    }
}
