package org.scanline.keymap.ui.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.scanline.formats.FileNames;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.Binding;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Column;
import org.scanline.keymap.Effect;
import org.scanline.keymap.KeyString;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;
import org.scanline.keymap.Origin;
import org.scanline.keymap.table.Lock;
import org.scanline.keymap.ui.internal.editing.EditorState;
import org.scanline.keymap.ui.internal.editing.Layer;
import org.scanline.keymap.ui.internal.editing.NameField;
import org.scanline.keymap.ui.internal.editing.Wording;
import org.scanline.ui.widgets.Banner;
import org.scanline.ui.widgets.Controls;
import org.scanline.ui.widgets.Scroller;

/** The chosen key: its columns on the left, and on the right the fields that change the selected one. */
final class KeyPanel {
    private final EditorState state;
    private final ColumnTable columns;
    private final Link heading;
    private final NameField binding;
    private final Label lockLabel;
    private final Combo lock;
    private final Label stringLabel;
    private final Text string;
    private final Banner findings;
    private final Label notes;
    private final Scroller scroller;

    /** What the fields were last filled from. Other news leaves alone what the user is typing. */
    private List<Object> shown = List.of();

    KeyPanel(Composite parent, EditorState state, Consumer<Origin> navigator, Runnable leave) {
        this.state = state;
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(8, 0)
                .applyTo(panel);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panel);
        columns = new ColumnTable(panel, state, this::editBinding);
        scroller = new Scroller(panel);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller.control());
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(scroller.content());
        findings = new Banner(scroller.content());
        Composite form = new Composite(scroller.content(), SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 3).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        GridDataFactory wide = GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .span(2, 1);

        heading = new Link(form, SWT.NONE);
        wide.copy().span(3, 1).applyTo(heading);
        heading.addListener(SWT.Selection, event -> origin().ifPresent(navigator));

        Controls.label(form, "&Does:");
        binding = new NameField(form, "Binding", state::keymap, any -> true, this::enterBinding);
        binding.control().setMessage("character or name");
        binding.control().addListener(SWT.KeyDown, event -> steer(event, leave));
        Controls.button(
                form,
                "&Action...",
                () -> ActionDialog.ask(form.getShell(), state.keymap()).ifPresent(action -> bind(keymap -> action)));

        lockLabel = Controls.label(form, "&Lock:");
        lock = Controls.named(new Combo(form, SWT.READ_ONLY), "Lock");
        wide.applyTo(lock);
        scroller.takeWheelFrom(lock);
        lock.addListener(SWT.Selection, event -> enterLock());

        stringLabel = Controls.label(form, "&Sends:");
        string = Controls.named(new Text(form, SWT.BORDER), "Sends");
        wide.applyTo(string);
        string.setToolTipText("Enter sets the string");
        string.addListener(SWT.DefaultSelection, event -> enterString());

        notes = Controls.paragraph(scroller.content(), "");
        binding.control().addModifyListener(event -> showNotes());
    }

    void editBinding() {
        binding.setFocus();
    }

    void refresh() {
        columns.refresh();
        findings.show(state.caps().findings(state.key()));

        List<Object> subject = List.of(state.keymap(), state.key(), state.column());
        if (!subject.equals(shown)) {
            shown = subject;
            String source = state.hasSource() ? origin().map(KeyPanel::link).orElse(" – not in the file") : "";
            heading.setText(new Chord(state.key(), state.column()).label() + source);
            heading.requestLayout();
            binding.setText(Wording.input(state.binding()));
            showString();
            showLock();
        }
        showNotes();
    }

    private boolean hasNewInput() {
        return !binding.text().equals(Wording.input(state.binding()));
    }

    private void showNotes() {
        notes.setText(
                Controls.literal(hasNewInput() ? "Enter sets it, and Esc drops it." : String.join("\n", notes())));
        scroller.reflow();
    }

    private Optional<Origin> origin() {
        return state.keymap().origin(state.key(), state.column());
    }

    private static String link(Origin origin) {
        String file = origin.included() ? FileNames.unpackedName(origin.file()).replace('<', '‹') + ", " : "";
        return " – <a>" + Controls.literal(file) + "line " + origin.line() + "</a>";
    }

    private List<String> notes() {
        List<String> lines = new ArrayList<>();

        OptionalInt number = state.keymap().numbering().number(state.key());
        if (number.isEmpty()) {
            lines.add(state.keymap().system().title() + " does not know this key.");
        } else if (!state.keymap().columns().contains(state.column())) {
            lines.add("The keymap has no column for " + state.column().name() + ".");
        } else {
            boolean lacking = state.caps().isLacking(state.binding().codePoint());
            lines.add(Wording.describe(state.binding()) + (lacking ? ", which the console's font cannot show" : ""));
            lines.add("key number %d, scan code %02X"
                    .formatted(number.getAsInt(), state.key().scanCode()));
        }
        return lines;
    }

    private void showLock() {
        List<Lock> locks = state.keymap().system().locks();
        lock.setItems(locks.stream().map(KeyPanel::describe).toArray(String[]::new));
        lock.select(locks.indexOf(Layer.lockOf(state.keymap(), state.key(), state.column())));
        Controls.setShown(lockLabel, !locks.isEmpty());
        Controls.setShown(lock, !locks.isEmpty());
    }

    private static String describe(Lock lock) {
        return switch (lock) {
            case NONE -> "No lock shifts it";
            case CAPS -> "Caps Lock shifts it";
            case NUM -> "Num Lock shifts it";
            case BOTH -> "Caps and Num Lock shift it";
        };
    }

    private void showString() {
        Optional<KeyString> sent = state.keymap().strings().stream()
                .filter(each -> each.name().equals(state.binding().name()))
                .findFirst();
        boolean editable = state.keymap().system().canEdit(KeymapSystem.Table.STRINGS);
        boolean hasString = sent.isPresent() || editable && state.binding().effect() == Effect.FUNCTION_KEY;
        string.setText(sent.map(each -> Wording.escape(each.text())).orElse(""));
        string.setEditable(editable);
        Controls.setShown(stringLabel, hasString);
        Controls.setShown(string, hasString);
    }

    /** Up and Down set what was typed and go through the columns, and Esc drops what was typed and goes back to the keyboard. */
    private void steer(Event event, Runnable leave) {
        if (!event.doit || binding.isOffering()) {
            return;
        }
        if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            enterBinding();
            if (!hasNewInput()) {
                columns.step(event.keyCode == SWT.ARROW_UP ? -1 : 1);
            }
            event.doit = false;
        } else if (event.keyCode == SWT.ESC) {
            binding.setText(Wording.input(state.binding()));
            state.dismissRefusal();
            leave.run();
        }
    }

    private void enterBinding() {
        String input = binding.text();
        if (hasNewInput()) {
            bind(keymap -> keymap.parse(input));
        }
    }

    /** A modifier comes and goes in all columns at once: one that is released in another column would stick. */
    private void bind(Function<Keymap, Binding> choice) {
        Key key = state.key();
        Column column = state.column();
        boolean wasModifier = state.binding().effect().isModifier();
        boolean done = state.edit("Change " + new Chord(key, column).label(), keymap -> {
            Binding wanted = choice.apply(keymap);
            boolean whole = column.equals(Column.PLAIN)
                    && (wasModifier || wanted.effect().isModifier());
            return whole ? keymap.with(key, wanted) : keymap.with(key, column, wanted);
        });
        if (done) {
            binding.setText(Wording.input(state.binding()));
        }
    }

    private void enterLock() {
        Lock wanted = state.keymap().system().locks().get(lock.getSelectionIndex());
        state.edit("Change Lock", keymap -> keymap.withLock(state.key(), state.column(), wanted));
        showLock();
    }

    private void enterString() {
        state.edit(
                "Change String",
                keymap -> keymap.withString(state.binding().name(), Wording.unescape(string.getText())));
    }
}
