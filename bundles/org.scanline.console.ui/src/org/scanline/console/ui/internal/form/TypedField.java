package org.scanline.console.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.widgets.Controls;

/** A value that is typed: a number, a text with or without suggestions, or a command on each line. */
abstract class TypedField implements Field {
    private static final int COMMAND_LINES = 3;

    private final Edits edits;
    private final Setting setting;

    /** The configuration's value when this field last agreed with it. */
    private Optional<List<String>> agreed = Optional.empty();

    private boolean following;
    private boolean emptied;

    private TypedField(Setting setting, Context context) {
        this.edits = context.edits();
        this.setting = setting;
    }

    static TypedField of(Composite parent, Setting setting, Context context) {
        TypedField field = setting.choices().isEmpty()
                ? new Plain(parent, setting, context)
                : new Suggested(parent, setting, context);
        field.control().addListener(SWT.Modify, event -> field.typed());
        field.control().addListener(SWT.FocusOut, event -> field.finish());
        field.control().addListener(SWT.DefaultSelection, event -> field.finish());
        return field;
    }

    abstract String text();

    abstract void setText(String text, Setting current);

    @Override
    public void show(Setting current, Configuration configuration) {
        List<String> values = current.kind().isList()
                ? configuration.list(current.key())
                : Stream.of(configuration.written(current.key()))
                        .filter(value -> !value.isEmpty())
                        .toList();
        if (!agreed.equals(Optional.of(values)) || !control().isFocusControl() && !emptied) {
            following = true;
            setText(String.join("\n", values), current);
            following = false;
            emptied = false;
            agreed = Optional.of(values);
        }
    }

    /** A field is empty for a moment when its text is replaced, and removing the key then would move its line. */
    private void typed() {
        if (!following) {
            List<String> values = text().lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
            emptied = values.isEmpty();
            if (!emptied) {
                agreed = Optional.of(values);
                edits.type(setting, values);
            }
        }
    }

    private void finish() {
        if (emptied) {
            emptied = false;
            edits.set(setting, List.of());
        }
    }

    private static final class Plain extends TypedField {
        private final Text field;
        private final boolean lines;

        Plain(Composite parent, Setting setting, Context context) {
            super(setting, context);
            lines = setting.kind().isList();
            field = context.describe(
                    new Text(parent, SWT.BORDER | (lines ? SWT.MULTI | SWT.V_SCROLL : SWT.SINGLE)), setting);
            Controls.leaveByTab(field);
        }

        @Override
        public Control control() {
            return field;
        }

        @Override
        public int heightHint() {
            return lines ? COMMAND_LINES * field.getLineHeight() : SWT.DEFAULT;
        }

        @Override
        String text() {
            return field.getText();
        }

        @Override
        void setText(String text, Setting current) {
            field.setMessage(current.fallback());
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
        }
    }

    private static final class Suggested extends TypedField {
        private final Combo field;

        Suggested(Composite parent, Setting setting, Context context) {
            super(setting, context);
            field = context.combo(parent, SWT.DROP_DOWN, setting);
        }

        @Override
        public Control control() {
            return field;
        }

        @Override
        String text() {
            return field.getText();
        }

        @Override
        void setText(String text, Setting current) {
            if (!List.of(field.getItems()).equals(current.choices())) {
                field.setItems(current.choices().toArray(String[]::new));
            }
            String shown = text.isEmpty() ? current.fallback() : text;
            if (!shown.equals(field.getText())) {
                field.setText(shown);
            }
        }
    }
}
