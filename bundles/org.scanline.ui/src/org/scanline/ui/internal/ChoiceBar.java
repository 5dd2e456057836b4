package org.scanline.ui.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.Choice;
import org.scanline.ui.widgets.Controls;

/** Shows what had to be guessed about a file, and lets the user say otherwise. */
public final class ChoiceBar {
    private static final int NUMBER_WIDTH = 40;

    private final Composite row;
    private final BiConsumer<Choice, String> chosen;
    private List<Choice> shown = List.of();

    public ChoiceBar(Composite parent, BiConsumer<Choice, String> chosen) {
        this.chosen = chosen;
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Controls.setShown(row, false);
    }

    public void show(List<Choice> choices) {
        boolean sameQuestions = choices.stream()
                .map(choice -> List.of(choice.key(), choice.alternatives()))
                .toList()
                .equals(shown.stream()
                        .map(choice -> List.of(choice.key(), choice.alternatives()))
                        .toList());
        shown = choices;
        if (!sameQuestions) {
            List.of(row.getChildren()).forEach(Control::dispose);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2 * choices.size())
                    .margins(6, 2)
                    .applyTo(row);
            for (int index = 0; index < choices.size(); index++) {
                createField(index);
            }
            Controls.setShown(row, !choices.isEmpty());
            row.getParent().layout(true, true);
        }
        reset();
    }

    /** Puts the values in force back into the fields. */
    public void reset() {
        for (int index = 0; index < shown.size(); index++) {
            Control field = row.getChildren()[2 * index + 1];
            if (field instanceof Combo list) {
                list.select(list.indexOf(shown.get(index).value()));
            } else if (field instanceof Text number) {
                number.setText(shown.get(index).value());
            }
        }
    }

    private void createField(int index) {
        Choice choice = shown.get(index);
        Controls.label(row, Controls.literal(choice.label()) + ":");
        Control field;
        if (choice.alternatives().isEmpty()) {
            Text number = new Text(row, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(number);
            number.addListener(
                    SWT.DefaultSelection,
                    event -> choose(index, number.getText().strip()));
            number.addListener(
                    SWT.FocusOut, event -> choose(index, number.getText().strip()));
            field = number;
        } else {
            Combo list = new Combo(row, SWT.READ_ONLY);
            list.setItems(choice.alternatives().toArray(String[]::new));
            list.addListener(SWT.Selection, event -> choose(index, list.getText()));
            field = list;
        }
        Controls.named(field, choice.label()).setToolTipText("The file does not say. Change this if it is wrong.");
    }

    /** The answer may replace the very field that gave it, so that field's event has to end first. */
    private void choose(int index, String value) {
        row.getDisplay().asyncExec(() -> {
            if (!row.isDisposed()
                    && index < shown.size()
                    && !shown.get(index).value().equals(value)) {
                chosen.accept(shown.get(index), value);
            }
        });
    }
}
