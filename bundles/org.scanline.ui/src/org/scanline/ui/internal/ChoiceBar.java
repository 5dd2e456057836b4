package org.scanline.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.Choice;
import org.scanline.ui.widgets.Controls;

/** Shows what had to be guessed about a file, and lets the user say otherwise. Many guesses fold into one line. */
public final class ChoiceBar {
    private static final int NUMBER_WIDTH = 40;
    private static final int MOST_UNFOLDED = 2;
    private static final String TIP = "The file does not say. Change this if it is wrong.";

    private final Composite row;
    private final CLabel summary;
    private final Link unfold;
    private final Composite form;
    private final List<Control> fields = new ArrayList<>();
    private final BiConsumer<Choice, String> chosen;
    private List<Choice> shown = List.of();
    private boolean unfolded;

    public ChoiceBar(Composite parent, BiConsumer<Choice, String> chosen) {
        this.chosen = chosen;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 2)
                .spacing(6, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        summary = new CLabel(row, SWT.NONE);
        summary.setMargins(0, 0, 0, 0);
        summary.setToolTipText(TIP);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(summary);
        unfold = Controls.link(row, "Read differently...", this::unfoldAndFocus);
        form = new Composite(row, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(form);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(form);
        Controls.setShown(row, false);
    }

    public void show(List<Choice> choices) {
        if (choices.equals(shown)) {
            return;
        }
        boolean sameQuestions = questions(choices).equals(questions(shown));
        shown = choices;
        if (!sameQuestions) {
            List.of(form.getChildren()).forEach(Control::dispose);
            fields.clear();
            arrange();
        }
        reset();
    }

    /** Puts the values in force back into the fields. */
    public void reset() {
        summary.setText(Controls.literal(shown.stream()
                .limit(MOST_UNFOLDED + 1)
                .map(choice -> choice.label().toLowerCase(Locale.ROOT) + ' ' + choice.value())
                .collect(Collectors.joining(", ", "Read with ", ""))));
        for (int index = 0; index < fields.size(); index++) {
            if (fields.get(index) instanceof Combo list) {
                list.select(list.indexOf(shown.get(index).value()));
            } else if (fields.get(index) instanceof Text number) {
                number.setText(shown.get(index).value());
            }
        }
    }

    private static List<List<Object>> questions(List<Choice> choices) {
        return choices.stream()
                .map(choice -> List.of(choice.key(), choice.alternatives()))
                .toList();
    }

    public void unfold() {
        unfolded = true;
        arrange();
        reset();
    }

    private void unfoldAndFocus() {
        unfold();
        form.setFocus();
    }

    private void arrange() {
        boolean folded = !unfolded && shown.size() > MOST_UNFOLDED;
        for (int index = fields.size(); !folded && index < shown.size(); index++) {
            fields.add(createField(index));
        }
        Controls.setShown(summary, folded);
        Controls.setShown(unfold, folded);
        Controls.setShown(form, !folded);
        Controls.setShown(row, !shown.isEmpty());
        row.getParent().layout(true, true);
    }

    private Control createField(int index) {
        Choice choice = shown.get(index);
        Composite pair = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 6, 0, 0)
                .applyTo(pair);
        Controls.label(pair, Controls.literal(choice.label()) + ":");
        Control field;
        if (choice.alternatives().isEmpty()) {
            Text number = new Text(pair, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(number);
            Listener enter = event -> choose(index, number.getText().strip());
            number.addListener(SWT.DefaultSelection, enter);
            number.addListener(SWT.FocusOut, enter);
            field = number;
        } else {
            Combo list = new Combo(pair, SWT.READ_ONLY);
            list.setItems(choice.alternatives().toArray(String[]::new));
            list.addListener(SWT.Selection, event -> choose(index, list.getText()));
            field = list;
        }
        Controls.named(field, choice.label()).setToolTipText(TIP);
        return field;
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
