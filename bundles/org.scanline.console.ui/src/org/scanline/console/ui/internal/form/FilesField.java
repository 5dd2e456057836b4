package org.scanline.console.ui.internal.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.Editors;
import org.scanline.ui.widgets.Actions;
import org.scanline.ui.widgets.Controls;

/** The files of a key, each a link that opens it, and a button that chooses another. */
final class FilesField implements Field {
    private final Setting setting;
    private final Context context;
    private final Composite field;
    private final Composite names;
    private final Button choose;
    private Optional<List<String>> shown = Optional.empty();

    FilesField(Composite parent, Setting setting, Context context) {
        this.setting = setting;
        this.context = context;
        field = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(field);
        names = new Composite(field, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(names);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(names);
        choose = context.describe(
                Controls.button(field, setting.kind().isList() ? "Add ▾" : "Choose ▾", this::dropMenu), setting);
        // A tool tip would cover the menu, and the help stands beside the button.
        choose.setToolTipText("");
        GridDataFactory.swtDefaults().hint(88, SWT.DEFAULT).applyTo(choose);
        MenuManager menu = Actions.menu("", new FileMenu(choose, setting, context.edits()));
        choose.setMenu(menu.createContextMenu(choose));
        choose.addDisposeListener(event -> menu.dispose());
    }

    @Override
    public Control control() {
        return field;
    }

    @Override
    public void show(Setting current, Configuration configuration) {
        List<String> values = configuration.list(setting.key());
        if (shown.equals(Optional.of(values))) {
            return;
        }
        shown = Optional.of(values);
        List.of(names.getChildren()).forEach(Control::dispose);
        if (values.isEmpty()) {
            Controls.paragraph(names, setting.help()).setEnabled(false);
        }
        for (String value : values) {
            Control name = setting.choices().contains(value)
                    ? Controls.label(names, value)
                    : Controls.link(
                            names,
                            value,
                            () -> Editors.open(context.edits().configuration().resolve(value)));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .span(values.size() > 1 ? 1 : 2, 1)
                    .applyTo(name);
            if (values.size() > 1) {
                Link remove = Controls.link(names, "✕", () -> remove(value, values));
                Controls.named(remove, "Remove " + value).setToolTipText("Remove this file from the list");
            }
        }
    }

    private void remove(String value, List<String> values) {
        choose.setFocus();
        context.edits()
                .set(
                        setting,
                        values.stream().filter(other -> !other.equals(value)).toList());
    }

    private void dropMenu() {
        choose.getMenu().setLocation(choose.toDisplay(0, choose.getSize().y));
        choose.getMenu().setVisible(true);
    }
}
