package org.scanline.keymap.ui.internal.tables;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scanline.keymap.Effect;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.NameField;
import org.scanline.ui.widgets.Controls;

/** The control for one field of a rule, with its label before it. */
final class RuleField {
    private final Rules.Field field;
    private final Control control;
    private final Consumer<String> setter;

    RuleField(Composite parent, Rules.Field field, EditorState state, Runnable chosen, Runnable entered) {
        this.field = field;
        String name = Action.removeMnemonics(field.label());
        Controls.label(parent, field.label() + ":");
        if (field.kind() == Rules.Field.Kind.CHARACTER) {
            NameField character = new NameField(
                    parent, name, state::keymap, binding -> binding.effect() == Effect.CHARACTER, entered);
            control = character.control();
            setter = character::setText;
        } else if (field.kind() == Rules.Field.Kind.CHOICE) {
            Combo combo = Controls.named(new Combo(parent, SWT.READ_ONLY), name);
            combo.addListener(SWT.Selection, event -> chosen.run());
            control = combo;
            setter = combo::setText;
        } else {
            Text text = Controls.named(new Text(parent, SWT.BORDER), name);
            Controls.stretch(text);
            text.addListener(SWT.DefaultSelection, event -> entered.run());
            control = text;
            setter = text::setText;
        }
    }

    String text() {
        return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
    }

    void setText(String text) {
        setter.accept(text);
    }

    void setFocus() {
        control.setFocus();
        if (control instanceof Text text) {
            text.selectAll();
        }
    }

    /** Brings the choices up to date, and keeps the one that is made. */
    void offerChoicesOf(Keymap keymap) {
        List<String> choices = field.choices().apply(keymap);
        if (control instanceof Combo combo && !choices.equals(List.of(combo.getItems()))) {
            int kept = Math.max(0, choices.indexOf(combo.getText()));
            combo.setItems(choices.toArray(String[]::new));
            combo.select(kept);
            combo.requestLayout();
        }
    }
}
