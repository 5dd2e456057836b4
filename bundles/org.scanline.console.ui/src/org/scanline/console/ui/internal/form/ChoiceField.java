package org.scanline.console.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;

/** A drop-down list of all that a key can be. */
final class ChoiceField implements Field {
    /** An entry of the list. An empty value stands for the absence of the key. */
    record Entry(String value, String label) {}

    private final Combo list;
    private final BiFunction<Setting, Configuration, List<Entry>> offer;
    private List<Entry> entries = List.of();

    ChoiceField(
            Composite parent, Setting setting, Context context, BiFunction<Setting, Configuration, List<Entry>> offer) {
        this.offer = offer;
        list = context.combo(parent, SWT.READ_ONLY, setting);
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                String value = entries.get(list.getSelectionIndex()).value();
                context.edits().set(setting, value.isEmpty() ? List.of() : List.of(value));
            }
        });
    }

    static List<Entry> declared(Setting setting, Configuration configuration) {
        Stream<Entry> absent = setting.fallback().isEmpty()
                ? Stream.of(new Entry("", "as " + configuration.driver() + " sets it"))
                : Stream.empty();
        return Stream.concat(absent, setting.choices().stream().map(value -> new Entry(value, value)))
                .toList();
    }

    static List<Entry> targets(Setting setting, Configuration configuration) {
        String usual = TargetSystem.of(configuration.without(setting.key())).title();
        return Stream.concat(
                        Stream.of(new Entry("", "By the driver: " + usual)),
                        Stream.of(TargetSystem.values()).map(system -> new Entry(system.id(), system.title())))
                .toList();
    }

    @Override
    public Control control() {
        return list;
    }

    /** A value that the driver lacks is listed while it is written, so that the form never hides it. */
    @Override
    public void show(Setting setting, Configuration configuration) {
        String value = configuration.isSet(setting.key()) ? configuration.written(setting.key()) : setting.fallback();
        List<Entry> wanted = new ArrayList<>(offer.apply(setting, configuration));
        Entry current = wanted.stream()
                .filter(entry -> entry.value().equalsIgnoreCase(value))
                .findFirst()
                .orElse(new Entry(value, value));
        if (!wanted.contains(current)) {
            wanted.add(current);
        }
        if (!wanted.equals(entries)) {
            entries = wanted;
            list.setItems(wanted.stream().map(Entry::label).toArray(String[]::new));
        }
        list.select(wanted.indexOf(current));
    }
}
