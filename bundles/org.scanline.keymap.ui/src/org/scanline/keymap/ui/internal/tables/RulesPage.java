package org.scanline.keymap.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Page;
import org.scanline.keymap.ui.internal.editing.TextTable;
import org.scanline.ui.widgets.Controls;

/** A table of rules, above the fields that change the selected one or add another. */
public final class RulesPage implements Page {
    private final EditorState state;
    private final Rules rules;
    private final Composite page;
    private final Label hint;
    private final TextTable table;
    private final Composite form;
    private final List<RuleField> fields = new ArrayList<>();
    private List<Rules.Row> rows = List.of();
    private Optional<Keymap> shown = Optional.empty();

    public RulesPage(Composite parent, EditorState state, Rules rules) {
        this.state = state;
        this.rules = rules;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
        hint = Controls.paragraph(page, "");
        table = new TextTable(page, rules.title());
        for (Rules.Field field : rules.fields()) {
            table.column(Action.removeMnemonics(field.label()), field.kind() == Rules.Field.Kind.CHARACTER ? 1 : 3);
        }
        table.column(rules.remarkHeading(), 5);
        table.control().addListener(SWT.Selection, event -> fillFields());
        table.control()
                .addListener(
                        SWT.DefaultSelection,
                        event -> fields.get(fields.size() - 1).setFocus());

        int cells = 2 * rules.fields().size();
        form = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(cells).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        rules.fields()
                .forEach(field -> fields.add(new RuleField(
                        form,
                        field,
                        state,
                        this::selectRuleOfFields,
                        () -> run(rules.commands().get(0)))));
        Composite buttons = new Composite(form, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
        GridDataFactory.fillDefaults().span(cells, 1).applyTo(buttons);
        rules.commands().forEach(command -> Controls.button(buttons, command.label(), () -> run(command)));
        state.follow(page, this::refresh);
    }

    @Override
    public String title() {
        return rules.title();
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }

    @Override
    public boolean suits(Keymap keymap) {
        return keymap.system().canEdit(rules.table()) || !rules.rows(keymap).isEmpty();
    }

    private void refresh() {
        Keymap keymap = state.keymap();
        if (!shown.equals(Optional.of(keymap))) {
            boolean first = shown.isEmpty();
            shown = Optional.of(keymap);
            hint.setText(rules.hint(keymap));
            hint.requestLayout();
            rows = rules.rows(keymap);
            table.show(rows.stream().map(Rules.Row::cells).toList());
            fields.forEach(field -> field.offerChoicesOf(keymap));
            Controls.setShown(form, keymap.system().canEdit(rules.table()));
            if (first && !rows.isEmpty()) {
                table.select(0);
                fillFields();
            }
            selectRuleOfFields();
        }
    }

    private void fillFields() {
        int row = table.control().getSelectionIndex();
        for (int i = 0; row >= 0 && i < fields.size(); i++) {
            fields.get(i).setText(rows.get(row).fields().get(i));
        }
    }

    private void run(Rules.Command command) {
        List<String> texts = fields.stream().map(RuleField::text).toList();
        state.fulfil(
                Action.removeMnemonics(command.label()),
                keymap -> command.change().apply(keymap, texts));
    }

    /** The rule that the fields stand for, whatever its result is now. */
    private void selectRuleOfFields() {
        List<String> start =
                fields.stream().limit(fields.size() - 1L).map(RuleField::text).toList();
        table.select(rows.stream()
                .map(row -> row.fields().subList(0, start.size()))
                .toList()
                .indexOf(start));
        fillFields();
    }
}
