package org.scanline.palette.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scanline.palette.Depth;
import org.scanline.palette.Rgb;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Scroller;
import org.scanline.ui.widgets.Theme;

/** Edits the chosen entry with three sliders, their numbers or hex, and shows what a system makes of the colour. */
final class Mixer {
    private static final int AXES = 3;
    private static final int CHIP_WIDTH = 34;

    private final Session session;
    private final Mixing mixing;

    private final Composite root;
    private final List<Runnable> updates = new ArrayList<>();

    Mixer(Composite parent, Session session) {
        this.session = session;
        this.mixing = new Mixing(session);
        Scroller scroller = new Scroller(parent);
        root = scroller.content();
        GridLayoutFactory.fillDefaults().margins(6, 0).spacing(0, 0).applyTo(root);
        createTitle();
        createColourRow();
        Composite sliders = row(3);
        for (int axis = 0; axis < AXES; axis++) {
            createAxis(sliders, axis);
        }
        createTargetRow();
        session.follow(root, () -> updates.forEach(Runnable::run));
        root.pack();
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(root.getSize().x, 1)
                .applyTo(scroller.control());
    }

    private void createTitle() {
        Label title = line(root);
        updates.add(() ->
                setText(title, session.model().obstacle(session.entry()).orElse(Names.withNumbers(session.entry()))));
    }

    private void createColourRow() {
        Composite row = row(3);
        createChip(row, () -> mixing.mixture().rgb());
        Text hex = field(row, "#dddddd", () -> Rgb.hex(mixing.mixture().rgb()), typed -> {
            // Three digits are a colour too, but also the beginning of six.
            if (typed.strip().replace("#", "").length() > AXES) {
                Rgb.parseHex(typed).ifPresent(mixing::set);
            }
        });
        hex.addListener(SWT.DefaultSelection, event -> {
            Rgb.parseHex(hex.getText()).ifPresent(mixing::set);
            hex.setText(Rgb.hex(mixing.mixture().rgb()));
        });
        Controls.named(hex, "Hex").setToolTipText("The colour as #rrggbb");
        Combo notations = list(row, "Notation", Stream.of(Notation.values()).map(Notation::label));
        notations.setToolTipText("What the sliders change: red, green and blue, or lightness, chroma and hue");
        notations.select(mixing.mixture().notation().ordinal());
        notations.addListener(
                SWT.Selection, event -> mixing.setNotation(Notation.values()[notations.getSelectionIndex()]));
    }

    private void createAxis(Composite grid, int axis) {
        Supplier<String> name = () -> mixing.mixture().notation().axis(axis);
        Label label = Controls.label(grid, "");
        Slider slider = new Slider(grid, mixing, axis);
        Text number = field(grid, "888", () -> Integer.toString(mixing.mixture().level(axis)), typed -> {
            if (typed.strip().matches("\\d{1,4}")) {
                mixing.move(axis, Integer.parseInt(typed.strip()));
            }
        });
        Controls.named(number, () -> name.get() + " level");
        updates.add(() -> {
            slider.show(session.isEditable());
            if (setText(label, name.get())) {
                label.requestLayout();
            }
        });
    }

    private void createTargetRow() {
        Composite row = row(3);
        IntSupplier shown = () -> session.depth().shown(mixing.mixture().rgb());
        createChip(row, shown);
        Label value = Controls.label(row, "#dddddd on");
        GridDataFactory.swtDefaults()
                .hint(value.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(value);
        Combo depths = list(row, "Target", Stream.of(Depth.values()).map(Depth::label));
        depths.setToolTipText("A system keeps a colour only so finely. The swatch shows what this one will give.");
        depths.addListener(SWT.Selection, event -> session.setDepth(Depth.values()[depths.getSelectionIndex()]));
        updates.add(() -> {
            setText(value, Rgb.hex(shown.getAsInt()) + " on");
            if (depths.getSelectionIndex() != session.depth().ordinal()) {
                depths.select(session.depth().ordinal());
            }
        });
    }

    private void createChip(Composite row, IntSupplier rgb) {
        Canvas chip = new Canvas(row, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(CHIP_WIDTH, 1).applyTo(chip);
        chip.addPaintListener(
                event -> Paint.swatch(event.gc, Theme.of(row), chip.getClientArea(), Lens.SHARED.seen(rgb.getAsInt())));
        updates.add(chip::redraw);
    }

    /** A field that edits as the user types, and shows the value again when they leave it. */
    private Text field(Composite row, String widest, Supplier<String> value, Consumer<String> typed) {
        Text text = new Text(row, SWT.BORDER);
        text.setText(widest);
        GridDataFactory.swtDefaults().hint(widthOf(text), SWT.DEFAULT).applyTo(text);
        AtomicBoolean busy = new AtomicBoolean();
        Consumer<Runnable> alone = work -> {
            if (busy.compareAndSet(false, true)) {
                work.run();
                busy.set(false);
            }
        };
        Runnable reset = () -> alone.accept(() -> text.setText(value.get()));
        text.addModifyListener(event -> alone.accept(() -> typed.accept(text.getText())));
        text.addListener(SWT.FocusOut, event -> reset.run());
        updates.add(() -> {
            text.setEnabled(session.isEditable());
            // What is half typed stays, unless the value changes for another reason.
            if (!value.get().equals(text.getData())) {
                text.setData(value.get());
                reset.run();
            }
        });
        return text;
    }

    private Composite row(int columns) {
        Composite row = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(5, 1).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    private static Label line(Composite parent) {
        Label label = Controls.label(parent, " ");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private static Combo list(Composite row, String name, Stream<String> items) {
        Combo list = Controls.named(new Combo(row, SWT.READ_ONLY), name);
        list.setItems(items.toArray(String[]::new));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(list);
        return list;
    }

    private static boolean setText(Label label, String text) {
        boolean differs = !label.getText().equals(text);
        if (differs) {
            label.setText(text);
        }
        return differs;
    }

    private static int widthOf(Text text) {
        GC gc = new GC(text);
        try {
            return gc.stringExtent(text.getText()).x + 4;
        } finally {
            gc.dispose();
        }
    }
}
