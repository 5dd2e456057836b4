package org.scanline.keymap.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.RefusedEdit;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.NewFilePage;

/** Asks what a keymap starts from and which system it is for, and lists what that system cannot hold. */
final class NewKeymapPage extends NewFilePage {
    private static final String COPY = "A copy of a keymap";
    private static final int LISTED_LINES = 4;

    private Optional<BuiltInLayout> layout = Optional.of(BuiltInLayout.US);

    private Target target = Target.LINUX;
    private String codePage = CodePage.LATIN_1.name();
    private Runnable refresh = () -> {};
    private Consumer<String> showLosses = text -> {};

    private Optional<OriginalField> original = Optional.empty();

    NewKeymapPage(IStructuredSelection selection) {
        super("Keymap", "Start from a usual layout, or from a copy of any keymap.", selection);
    }

    @Override
    protected void createFields(Composite grid) {
        List<BuiltInLayout> layouts = List.of(BuiltInLayout.values());
        Combo start =
                chooser(grid, "&Layout:", Stream.concat(layouts.stream().map(BuiltInLayout::title), Stream.of(COPY)));
        OriginalField copied = new OriginalField(grid, () -> refresh.run());
        original = Optional.of(copied);
        Combo system = chooser(grid, "&System:", Stream.of(Target.values()).map(Target::title));
        Combo page = chooser(grid, "&Code page:", CodePage.names().stream());
        page.setText(codePage);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Controls.label(grid, "Left out:"));
        Text losses = Controls.named(
                new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), "Left out");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, LISTED_LINES * losses.getLineHeight())
                .applyTo(losses);
        showLosses = losses::setText;
        refresh = () -> {
            layout = layouts.stream().skip(start.getSelectionIndex()).findFirst();
            target = Target.values()[system.getSelectionIndex()];
            codePage = page.getText();
            page.setEnabled(target.isEightBit());
            copied.setEnabled(layout.isEmpty());
            suggestName(target.fileName(layout.map(BuiltInLayout::id).orElseGet(copied::stem), codePage));
        };
        refresh.run();
    }

    @Override
    protected Optional<String> problem() {
        showLosses.accept("");

        try {
            if (path().isPresent()) {
                List<String> losses = draft().losses();
                showLosses.accept(losses.isEmpty() ? "Nothing." : String.join("\n", losses));
            }
            return Optional.empty();
        } catch (FormatException e) {
            return Optional.of(e.diagnostic().message());
        } catch (RefusedEdit e) {
            return Optional.of(e.getMessage());
        }
    }

    boolean finish() {
        try {
            return create(draft().content());
        } catch (FormatException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }

    private Draft draft() throws FormatException {
        Path file = path().orElseThrow();
        Options options = target.options(codePage);

        Draft draft = layout.isPresent()
                ? Draft.of(layout.get(), target, options, file)
                : Draft.copyOf(original.orElseThrow().keymap(), target, options, file);
        draft.requireTrueName(target, options, file);
        return draft;
    }

    private Combo chooser(Composite grid, String label, Stream<String> entries) {
        Controls.label(grid, label);
        Combo combo = Controls.named(new Combo(grid, SWT.READ_ONLY), Action.removeMnemonics(label));
        GridDataFactory.fillDefaults().applyTo(combo);
        combo.setItems(entries.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> refresh.run());
        return combo;
    }
}
