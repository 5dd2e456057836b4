package org.scanline.font.ui.internal.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.ui.widgets.Controls;

/**
 * Adds labelled fields to a grid of two columns.
 *
 * @param changed hears of every change that the user makes to a field
 */
public record Form(Composite grid, Runnable changed) {
    private static final int AREA_HEIGHT = 54;

    public static List<CodePage> codePages() {
        return CodePage.names().stream()
                .flatMap(name -> CodePage.named(name).stream())
                .toList();
    }

    /** A field of several lines that the Tab key leaves. */
    public static Text textArea(Composite parent) {
        Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        return text;
    }

    public Spinner number(String label, int value, int least, int most) {
        Spinner spinner = labelled(label, parent -> new Spinner(parent, SWT.BORDER));
        spinner.setValues(value, least, most, 0, 1, 8);
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(spinner);
        return watched(spinner, SWT.Modify);
    }

    /** The two fields of a cell's size. */
    public record Size(Spinner width, Spinner height) {}

    public Size size(String label, int width, int height) {
        Composite row = labelled(label, parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
        Spinner across = side(row, "Width", width, "wide");
        return new Size(across, side(row, "Height", height, "high"));
    }

    public Text text(String label, String value) {
        Text text = labelled(label, parent -> new Text(parent, SWT.BORDER));
        text.setText(value);
        return watched(text, SWT.Modify);
    }

    public Text lines(String label, String value) {
        Text text = labelled(label, Form::textArea);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, AREA_HEIGHT).applyTo(text);
        return watched(text, SWT.Modify);
    }

    /** A drop-down list, with the first entry chosen. */
    public Combo combo(String label, List<String> entries) {
        Combo combo = labelled(label, parent -> new Combo(parent, SWT.READ_ONLY));
        combo.setItems(entries.toArray(String[]::new));
        combo.select(0);
        return watched(combo, SWT.Selection);
    }

    /** A drop-down list of values; the result gives the chosen one. */
    public <T> Supplier<T> choice(String label, List<T> values, T first, Function<T, String> name) {
        Combo combo = combo(label, values.stream().map(name).toList());
        combo.select(Math.max(0, values.indexOf(first)));
        return () -> values.get(combo.getSelectionIndex());
    }

    public Button check(String label, boolean checked) {
        Controls.label(grid, "");
        Button check = new Button(grid, SWT.CHECK);
        check.setText(label);
        check.setSelection(checked);
        return watched(check, SWT.Selection);
    }

    /** A button that asks for a file, and hands it on before the form counts as changed. */
    public void fileButton(String label, Consumer<Path> chosen) {
        Controls.label(grid, "");
        Controls.button(
                grid,
                label,
                () -> Optional.ofNullable(new FileDialog(grid.getShell(), SWT.OPEN).open())
                        .ifPresent(file -> {
                            chosen.accept(Path.of(file));
                            changed.run();
                        }));
    }

    public <C extends Control> C labelled(String label, Function<Composite, C> create) {
        Controls.label(grid, label);
        C control = create.apply(grid);
        Controls.stretch(control);
        return Controls.named(control, LegacyActionTools.removeMnemonics(label).replace(":", ""));
    }

    private Spinner side(Composite row, String name, int value, String unit) {
        Spinner spinner = Controls.named(new Spinner(row, SWT.BORDER), name);
        spinner.setValues(value, 1, BitmapFont.MAX_CELL_SIZE, 0, 1, 8);
        Controls.label(row, unit + "  ");
        return watched(spinner, SWT.Modify);
    }

    private <C extends Control> C watched(C control, int eventType) {
        control.addListener(eventType, event -> changed.run());
        return control;
    }
}
