package org.scanline.console.ui.internal.form;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.ui.Mark;
import org.scanline.ui.Spot;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Controls;

/** One key: its label, its field, a way back to the default, and its findings. */
final class Row {
    private static final int FIELD_WIDTH = 300;

    private final Setting made;
    private final Context context;
    private final Composite row;
    private final Field field;
    private final Link reset;
    private final Banner findings;

    Row(Composite parent, Setting setting, int labelWidth, Context context) {
        this.made = setting;
        this.context = context;
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(row);
        Composite line = new Composite(row, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(line);

        Label label = Controls.label(line, setting.title() + ":");
        label.setToolTipText(Controls.literal(setting.help()));
        GridDataFactory.swtDefaults().hint(labelWidth, SWT.DEFAULT).applyTo(label);
        field = fieldFor(line, setting, context);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH, field.heightHint())
                .applyTo(field.control());
        reset = Controls.link(line, "Reset", this::reset);
        Controls.named(reset, "Reset " + setting.title()).setToolTipText("Remove " + setting.key() + " from the file");
        findings = new Banner(row);
    }

    static boolean concerns(Mark mark, Setting setting) {
        return mark.spots().contains(new Spot.Setting(setting.key()));
    }

    /** Another driver may have the same key with other choices, which the field follows, or of another kind. */
    boolean suits(Setting setting) {
        return setting.kind() == made.kind()
                && setting.title().equals(made.title())
                && setting.help().equals(made.help());
    }

    void show(Setting setting, Configuration configuration, List<Mark> marks) {
        field.show(setting, configuration);
        reset.setVisible(configuration.isSet(setting.key()));
        findings.show(marks.stream().filter(mark -> concerns(mark, setting)).toList());
    }

    void reveal() {
        field.control().setFocus();
        context.scroller().reveal(row);
    }

    private void reset() {
        field.control().setFocus();
        context.edits().set(made, List.of());
    }

    private static Field fieldFor(Composite parent, Setting setting, Context context) {
        if (setting.key().equals(Setting.TARGET)) {
            return new ChoiceField(parent, setting, context, ChoiceField::targets);
        }
        return switch (setting.kind()) {
            case CHOICE -> new ChoiceField(parent, setting, context, ChoiceField::declared);
            case FLAG -> new FlagField(parent, setting, context);
            case FILE, FONTS -> new FilesField(parent, setting, context);
            case NUMBER, TEXT, COMMANDS -> TypedField.of(parent, setting, context);
        };
    }
}
