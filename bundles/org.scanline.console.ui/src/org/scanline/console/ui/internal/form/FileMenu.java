package org.scanline.console.ui.internal.form;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.formats.FileNames;
import org.scanline.ui.Document;
import org.scanline.ui.Documents;
import org.scanline.ui.widgets.Actions;
import org.scanline.ui.widgets.Controls;

/** Offers the files that a key could name: those that are open, those beside the configuration, and any other. */
record FileMenu(Control owner, Setting setting, Edits edits) implements IMenuListener {
    private static final int MOST_NEIGHBOURS = 25;

    @Override
    @NonNullByDefault({})
    public void menuAboutToShow(IMenuManager menu) {
        Configuration configuration = edits.configuration();
        setting.choices().forEach(word -> menu.add(Actions.push(word, () -> edits.set(setting, List.of(word)))));
        menu.add(new Separator());
        Stream.concat(open(), neighbours(folder()).stream())
                .distinct()
                .filter(file -> !configuration.files(setting.key()).contains(file))
                // The tab keeps an @ in the name from being taken for the start of a shortcut.
                .forEach(file -> menu.add(
                        Actions.push(Controls.literal(configuration.nameFor(file)) + "\t", () -> use(List.of(file)))));
        menu.add(new Separator());
        menu.add(Actions.push("&Other File...", this::browse));
    }

    private Stream<Path> open() {
        return Documents.all().stream()
                .filter(document -> document.formats() == Setup.formatsOf(setting))
                .map(Document::path);
    }

    /** They are told by their names, because reading them all would hold up the menu. */
    private List<Path> neighbours(Path folder) {
        Set<String> suffixes = new HashSet<>();
        Setup.formatsOf(setting).all().forEach(format -> suffixes.addAll(format.suffixes()));
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> suffixes.contains(FileNames.suffix(file.toString())) && Files.isRegularFile(file))
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(owner.getShell(), setting.kind().isList() ? SWT.OPEN | SWT.MULTI : SWT.OPEN);
        dialog.setText(setting.title());
        dialog.setFilterPath(folder().toString());
        if (dialog.open() != null) {
            use(Stream.of(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .toList());
        }
    }

    private void use(List<Path> files) {
        Configuration configuration = edits.configuration();
        Stream<String> kept = configuration.list(setting.key()).stream()
                .filter(value -> setting.kind().isList() && !setting.choices().contains(value));
        edits.set(
                setting,
                Stream.concat(kept, files.stream().map(configuration::nameFor))
                        .distinct()
                        .toList());
    }

    private Path folder() {
        return edits.configuration().resolve(".");
    }
}
