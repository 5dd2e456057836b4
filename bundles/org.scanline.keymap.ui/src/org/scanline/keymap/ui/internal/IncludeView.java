package org.scanline.keymap.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.scanline.formats.FileNames;
import org.scanline.formats.Prose;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Chord;
import org.scanline.keymap.IncludeTree;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.Origin;
import org.scanline.ui.widgets.Controls;

/** The files that a keymap includes, each with those of its lines that bind a key. */
final class IncludeView {
    private final Tree tree;
    private Optional<Keymap> shown = Optional.empty();

    /** The {@code navigator} shows a line. */
    IncludeView(Composite parent, Consumer<Origin> navigator) {
        tree = Controls.named(new Tree(parent, SWT.BORDER | SWT.SINGLE), "Includes");
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof Origin origin) {
                navigator.accept(origin);
            }
        });
    }

    void show(Keymap keymap) {
        if (shown.equals(Optional.of(keymap))) {
            return;
        }
        shown = Optional.of(keymap);
        Map<Origin, Key> lines =
                new TreeMap<>(Comparator.comparing(Origin::file).thenComparingInt(Origin::line));
        for (Chord chord : Chord.all(keymap)) {
            keymap.origin(chord.key(), chord.column()).ifPresent(origin -> lines.putIfAbsent(origin, chord.key()));
        }
        tree.removeAll();
        TreeItem root = new TreeItem(tree, SWT.NONE);
        fill(root, keymap.includes(), lines);
        expandFiles(root);
    }

    private void fill(TreeItem item, IncludeTree file, Map<Origin, Key> lines) {
        boolean included = item.getParentItem() != null;
        String path = file.path().map(Path::toString).orElse(file.name());
        item.setText(FileNames.unpackedName(path));
        item.setData(new Origin(path, 1, 1, included));
        List<Origin> own = lines.keySet().stream()
                .filter(origin -> included ? origin.included() && origin.file().equals(path) : !origin.included())
                .toList();
        if (!own.isEmpty()) {
            TreeItem group = new TreeItem(item, SWT.NONE);
            group.setText(Prose.count(own.size(), "line") + " in force");
            for (Origin origin : own) {
                TreeItem line = new TreeItem(group, SWT.NONE);
                line.setText(origin.line() + ": " + Chord.label(Objects.requireNonNull(lines.get(origin))));
                line.setData(origin);
            }
        }
        file.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child, lines));
    }

    /** A file's group of lines, which stands for no place, stays folded. */
    private static void expandFiles(TreeItem item) {
        if (item.getData() instanceof Origin) {
            item.setExpanded(true);
            List.of(item.getItems()).forEach(IncludeView::expandFiles);
        }
    }
}
