package org.scanline.terminal.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.formats.FormatException;
import org.scanline.terminal.ui.internal.scene.Recording;
import org.scanline.terminal.ui.internal.scene.Scene;
import org.scanline.terminal.ui.internal.scene.Scenes;
import org.scanline.ui.live.LiveConsole;
import org.scanline.ui.widgets.Controls;

/** The row of lists above the screen: what to show, and on which driver, adapter and size. */
final class Choosers {
    private static final String SHELL = "Shell";
    private static final String OPEN_RECORDING = "Recorded stream...";

    private final LiveConsole live;
    private final Programs programs;
    private final Consumer<String> complain;
    private final List<Scene> scenes = new ArrayList<>(List.of(Scenes.values()));
    private final Map<String, Combo> settings = new LinkedHashMap<>();
    private final Combo source;
    private final Button reset;
    private Optional<Configuration> shown = Optional.empty();
    private Size shownSize = Size.STANDARD;

    Choosers(Composite parent, LiveConsole live, Programs programs, Consumer<String> complain) {
        this.live = live;
        this.programs = programs;
        this.complain = complain;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        source = list(row, "Show", "A shell, or a scene on the first screen", this::chooseSource);
        addSetting(row, Setting.DRIVER, "Driver");
        addSetting(row, Setting.ADAPTER, "Adapter");
        addSetting(row, Setting.SIZE, "Size");
        reset = Controls.button(row, "Reset", () -> {
            source.setFocus();
            live.clearOverrides();
        });
        Controls.setShown(reset, false);
        reset.setToolTipText("Back to the driver, adapter and size that the file asks for");
    }

    void follow() {
        Stream<String> titles = scenes.stream().map(Scene::title);
        List<String> sources = Stream.of(Stream.of(SHELL), titles, Stream.of(OPEN_RECORDING))
                .flatMap(Function.identity())
                .toList();
        fill(source, sources, programs.scene().map(Scene::title).orElse(SHELL));
        Console console = live.console();
        Configuration configuration = console.setup().configuration();
        Size size = console.inspect((adapter, keyboard) ->
                new Size(adapter.mode().columns(), adapter.mode().rows()));
        if (shown.filter(configuration::equals).isEmpty() || !size.equals(shownSize)) {
            shown = Optional.of(configuration);
            shownSize = size;
            settings.forEach((key, combo) -> fill(
                    combo, configuration.setting(key).map(Setting::choices).orElse(List.of()), configuration.get(key)));
            // A tool or a program may have changed the mode since power-on.
            Combo sizes = settings.getOrDefault(Setting.SIZE, source);
            if (sizes.indexOf(size.toString()) >= 0) {
                sizes.select(sizes.indexOf(size.toString()));
            }
        }
        Controls.setShown(reset, live.isOverridden());
    }

    private void addSetting(Composite row, String key, String name) {
        settings.put(key, list(row, name, name + " to try the file on; the file does not change", combo -> {
            // A choice that the console refuses must not stay selected.
            shown = Optional.empty();
            if (combo.getText().equals(live.console().setup().configuration().get(key)) && key.equals(Setting.SIZE)) {
                live.restart();
            }
            live.override(key, combo.getText());
        }));
    }

    private void chooseSource(Combo combo) {
        int index = combo.getSelectionIndex() - 1;
        if (index < scenes.size()) {
            programs.show(index < 0 ? Optional.empty() : Optional.of(scenes.get(index)));
        } else {
            FileDialog dialog = new FileDialog(combo.getShell(), SWT.OPEN);
            dialog.setText("Show a Recorded Stream");
            Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::play);
            follow();
        }
    }

    private void play(Path file) {
        Display display = source.getDisplay();
        Job.create("Reading " + file.getFileName(), (ICoreRunnable) monitor -> {
                    try {
                        Recording recording = Recording.read(file);
                        display.asyncExec(() -> show(recording));
                    } catch (FormatException e) {
                        complain.accept(String.valueOf(e.getMessage()));
                    }
                })
                .schedule();
    }

    private void show(Recording recording) {
        if (!source.isDisposed()) {
            scenes.removeIf(Scene::isLong);
            scenes.add(recording);
            programs.show(Optional.of(recording));
        }
    }

    private static Combo list(Composite row, String name, String tip, Consumer<Combo> action) {
        Combo combo = Controls.named(new Combo(row, SWT.READ_ONLY), name);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> action.accept(combo));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .minSize(60, 0)
                .applyTo(combo);
        return combo;
    }

    private static void fill(Combo combo, List<String> choices, String chosen) {
        String[] items =
                Stream.concat(choices.stream(), Stream.of(chosen)).distinct().toArray(String[]::new);
        if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
            combo.requestLayout();
        }
        if (!combo.getText().equals(chosen)) {
            combo.select(combo.indexOf(chosen));
        }
    }
}
